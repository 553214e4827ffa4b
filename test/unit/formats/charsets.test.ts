import { expect, it } from 'vitest';
import { canonicalCharset, COMMON_CHARSETS } from '../../../shared/formats/charsets';

it('offers charsets by their canonical names', () => {
  expect(COMMON_CHARSETS.map(canonicalCharset)).toEqual(COMMON_CHARSETS);
});
