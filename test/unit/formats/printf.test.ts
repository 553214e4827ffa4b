import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parsePrintf } from '../../../shared/formats/printf';
import { textOf } from '../../conformance/support/cases';

it('takes a specifier apart', () => {
  expect(parsePrintf('[%4$-7.3S%1$tY')).toMatchObject([
    { kind: 'text', text: '[', from: 0, to: 1 },
    { from: 1, to: 9, argument: 4, flags: '-', width: 7, precision: 3, conversion: 's', upperCase: true },
    { from: 9, to: 14, argument: 1, conversion: 't', timeField: 'Y', upperCase: false },
  ]);
});

it('counts arguments in turn apart from those that are numbered or repeated', () => {
  const parts = parsePrintf('%s%5$s%n%<s%s').map((part) => part.kind === 'specifier' && part.argument);
  expect(parts).toEqual([1, 5, undefined, 5, 2]);
});

it('covers any text with its parts', () => {
  fc.assert(
    fc.property(textOf([...'%%%1$-.<stn \né'], 12), (text) => {
      const pieces = parsePrintf(text).map(({ from, to }) => text.slice(from, to));
      return pieces.join('') === text;
    }),
    { seed: 1, numRuns: 2000 },
  );
});
