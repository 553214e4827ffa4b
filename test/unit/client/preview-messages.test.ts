import { expect, test } from 'vitest';
import { isPageMessage, isPageState } from '../../../client/preview/messages';

test('a message is taken only with all its fields, each of its type', () => {
  expect(isPageMessage({ type: 'apply', revision: 1, index: 0 })).toBe(true);
  const malformed = [null, 'ready', { type: 'constructor' }, { type: 'apply', index: 0 }, { type: 'filter', text: 1 }];
  expect(malformed.filter(isPageMessage)).toEqual([]);
  expect([...malformed, { type: 'state' }].filter(isPageState)).toEqual([]);
});
