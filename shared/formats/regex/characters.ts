/** The sets of characters that `java.util.regex` has names for. They hold ASCII only, unless they are Unicode's. */
export type CharacterTest = (char: string) => boolean;

function testOf(set: RegExp): CharacterTest {
  return (char) => set.test(char);
}

export const isWordCharacter = testOf(/\w/);
export const isLineEnd = testOf(/[\n\r\u0085\u2028\u2029]/);
const isSpace = testOf(/[ \t-\r]/);

/** By the letter after the backslash. Its capital stands for all other characters. */
export const SHORTHANDS: ReadonlyMap<string, CharacterTest> = new Map([
  ['d', testOf(/\d/)],
  ['w', isWordCharacter],
  ['s', isSpace],
  ['h', testOf(/[ \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000]/)],
  ['v', testOf(/[\n-\r\u0085\u2028\u2029]/)],
]);

/** By the name in `\p{…}`. */
export const PROPERTIES: ReadonlyMap<string, CharacterTest> = new Map([
  ['Lower', testOf(/[a-z]/)],
  ['Upper', testOf(/[A-Z]/)],
  ['Alpha', testOf(/[a-zA-Z]/)],
  ['Digit', testOf(/\d/)],
  ['Alnum', testOf(/[a-zA-Z\d]/)],
  ['XDigit', testOf(/[a-fA-F\d]/)],
  ['Punct', testOf(/[!-/:-@[-`{-~]/)],
  ['Graph', testOf(/[!-~]/)],
  ['Print', testOf(/[ -~]/)],
  ['Blank', testOf(/[ \t]/)],
  ['Space', isSpace],
  ['L', testOf(/\p{L}/u)],
  ['N', testOf(/\p{N}/u)],
]);

export const CONTROLS: ReadonlyMap<string, string> = new Map(
  Object.entries({ t: '\t', n: '\n', r: '\r', f: '\f', a: '\x07', e: '\x1b' }),
);

export function ignoringCase(test: CharacterTest): CharacterTest {
  return (char) => test(char) || (/[a-zA-Z]/.test(char) && (test(char.toLowerCase()) || test(char.toUpperCase())));
}
