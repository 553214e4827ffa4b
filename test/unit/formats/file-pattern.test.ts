import { expect, it } from 'vitest';
import { parseFilePattern } from '../../../shared/formats/file-pattern';

it.each([
  ['%h/java%u.log', ['h %h', 'u %u']],
  ['%TEMP%/%G', ['t %T', 'unknown %', 'g %G']],
  ['%%h-%d%', ['% %%', 'unknown %d', 'unknown %']],
])('finds the placeholders of %s', (pattern, expected) => {
  expect(parseFilePattern(pattern).map(({ token, from, to }) => `${token} ${pattern.slice(from, to)}`)).toEqual(
    expected,
  );
});
