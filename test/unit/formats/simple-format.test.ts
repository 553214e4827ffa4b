import { expect, it } from 'vitest';
import { analyseSimpleFormat, SIMPLE_FORMAT } from '../../../shared/formats/simple-format';

it.each([
  ['%5$s %7$s %8$s', '%7$s', 'there is no argument 7'],
  ['%0$s', '%0$s', 'there is no argument 0'],
  ['100% %5$s', '% %', '"% " starts a specifier, and a percent sign is written %%'],
  ['%5$s 100%', '%', '"%" is not a whole specifier, and a percent sign is written %%'],
  ['%4$d', '%4$d', '%d needs a number, but argument 4 is the level'],
  ['%5$tT', '%5$tT', '%t needs a time, but argument 5 is the message'],
  ['%1$F', '%1$F', 'there is no conversion %F'],
  ['%1$tq', '%1$tq', 'there is no date or time conversion %tq'],
  ['%4$-s', '%4$-s', 'the flag "-" needs a width'],
  ['%4$07s', '%4$07s', '%s does not take the flag "0"'],
])('finds the first fault of %s', (format, culprit, reason) => {
  const { fault } = analyseSimpleFormat(format);
  expect([format.slice(fault?.from, fault?.to), fault?.reason]).toEqual([culprit, reason]);
});

it('counts only the arguments that can be read in the output', () => {
  expect(analyseSimpleFormat('%1$tT %2$h %3$.0s %4$b %5$s%n').uses).toEqual(new Set([1, 5]));
});

it('explains each specifier in words', () => {
  expect(SIMPLE_FORMAT.explain('%1$tF [%4$-7S] %3$.20s%n%9$s').map(({ summary }) => summary)).toEqual([
    'The date, as 2025-01-31',
    'The level, in upper case, padded on the right to 7 characters',
    'The logger name, cut to 20 characters',
    'A line break',
    'Invalid: there is no argument 9',
  ]);
});
