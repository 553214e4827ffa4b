import { expect, test } from 'vitest';
import { styledRuns } from '../../../shared/editing/preview/ansi';

test.each([
  ['\x1b[1;31ma\x1b[mb', [{ text: 'a', colour: 1, isBold: true }, { text: 'b' }]],
  ['\x1b[38;2;200;200;0ma\x1b[39mb', [{ text: 'a', colour: 3 }, { text: 'b' }]],
  ['\x1b[38;5;21ma', [{ text: 'a', colour: 4 }]],
  ['\x1b[48;5;31ma', [{ text: 'a' }]],
  ['\x1b[2Ja\x1b]8\x07\r\n', [{ text: 'a␛]8␇\n' }]],
])('styles %j', (output, runs) => {
  expect(styledRuns(output)).toEqual(runs);
});
