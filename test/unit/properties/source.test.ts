import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decode, encode } from '../../../shared/properties/source';
import { propertiesBytes, SAVED_AS } from '../../conformance/support/properties-files';

it.each([
  ['UTF-8', 'utf-8', false],
  ['UTF-8 with a mark', 'utf-8', true],
  ['ISO-8859-1', 'iso-8859-1', false],
  ['UTF-16LE', 'utf-16le', false],
  ['UTF-16LE with a mark', 'utf-16le', true],
  ['UTF-16BE', 'utf-16be', false],
  ['UTF-16BE with a mark', 'utf-16be', true],
])('shows a file saved as %s', (savedAs, encoding, bom) => {
  const text = 'name=café\u0085';
  expect(decode(SAVED_AS[savedAs](text))).toEqual({ text, encoding, bom });
});

it('gives back the bytes that it decoded', () => {
  fc.assert(
    fc.property(propertiesBytes, (bytes) => Buffer.from(encode(decode(bytes))).equals(bytes)),
    { seed: 1, numRuns: 10_000 },
  );
});
