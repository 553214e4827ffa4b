import fc from 'fast-check';
import { textOf } from './cases';

const SYNTAX = ['\\', '\\', '\n', '\n', '\r', '\r\n', '\\\n', '\\\r\n', ' ', ' ', '\t', '\f', '=', ':', '#', '!'];
const ESCAPES = ['\\u0041', '\\u00e9', '\\uD83D', '\\u000a', '\\n', '\\t', '\\\\', '\\ ', '\\='];
const WORDS = ['a', 'b', 'key', '0', '00', 'é', '€', '😀', '\u00a0', '\u0085', '\ufeff', '\0', '\v'];
const BROKEN_UTF8 = ['\xed', '\xa0', '\x80', '\xbf', '\xe0', '\xf0', '\x90', '\xf4', '\xc0', '\xc3', '\xff', '\xef'];

export const propertiesText = fc.oneof(
  textOf([...SYNTAX, ...ESCAPES, ...WORDS], 30),
  textOf([...SYNTAX, 'a', '\\u', 'u', '0', '00', 'e9'], 16),
  textOf(['\\', '\n', '\r', ' ', '#', 'a', '='], 8),
);

export const SAVED_AS: Record<string, (text: string) => Uint8Array> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'ISO-8859-1': (text) => Buffer.from(text, 'latin1'),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16LE with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-16BE with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

/** Files in every encoding, files with broken UTF-8, and noise. */
export const propertiesBytes: fc.Arbitrary<Uint8Array> = fc.oneof(
  { weight: 3, arbitrary: propertiesText.map(SAVED_AS['UTF-8']) },
  {
    weight: 3,
    arbitrary: fc.tuple(fc.constantFrom(...Object.values(SAVED_AS)), propertiesText).map(([save, text]) => save(text)),
  },
  { weight: 1, arbitrary: textOf([...BROKEN_UTF8, 'a', '=', '\n'], 10).map(SAVED_AS['ISO-8859-1']) },
  { weight: 1, arbitrary: fc.uint8Array({ maxLength: 40 }) },
);
