import { posix } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CHARSET_NAMES } from '../../shared/formats/charset-names';
import { canEncode, canonicalCharset } from '../../shared/formats/charsets';
import { parseFilePattern } from '../../shared/formats/file-pattern';
import { parsePrintf } from '../../shared/formats/printf';
import { analyseSimpleFormat, SIMPLE_FORMAT } from '../../shared/formats/simple-format';
import { javaTrim, parseJavaInt, parseJavaLong, WHITESPACE } from '../../shared/text/java';
import { findJdks } from '../support/jdks';
import { ask } from '../support/probe';
import { expectAgreement, sample, textOf } from './support/cases';

const PROBE = {
  main: 'FormatsProbe',
  jvmFlags: ['--add-opens=java.logging/java.util.logging=ALL-UNNAMED', '-Duser.timezone=Europe/Paris'],
};

const LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ%'];
const FLAGS = [...'-#+ 0,(<'];

/** Every conversion with every option, first in the text and after an argument that `<` can repeat. */
const EVERY_SPECIFIER = [...LETTERS, ...LETTERS.map((letter) => `t${letter}`), 'TY', 'Tp'].flatMap((conversion) =>
  ['', '5$', '9', '.2', '9.2', ...FLAGS, ...FLAGS.map((flag) => `${flag}9`), '-09', '+ ', '--9'].flatMap((options) => [
    `%${options}${conversion}`,
    `%1$s%${options}${conversion}`,
  ]),
);

const specifier = fc
  .tuple(
    fc.constantFrom('', '', '1$', '1$', '2$', '3$', '4$', '5$', '6$', '7$', '05$'),
    fc.constantFrom('', '', '', '', '<', '-9', '<9', '9', '.0', '.3'),
    fc.constantFrom('s', 's', 's', 's', 'S', 'b', 'n', '%', 'tF', 'tT', 'd'),
  )
  .map((parts) => `%${parts.join('')}`);

const FORMATS = [
  ...['', '%', '100% %5$s', '%0$s', '%0$n', '%9$n', '%4$$s', '%$s', '%.s', '%5$', '%t', '%1$t ', '%٥$s', '{0} {4}%n'],
  ...['%2147483648$s', '%2147483648s', '%.2147483648s', '%.2147483647s', '%s%s%s%s%s%s', '%s%s%s%s%s%s%s'],
  ...SIMPLE_FORMAT.placeholders.map(({ text }) => text),
  ...EVERY_SPECIFIER,
  ...sample(fc.array(specifier, { maxLength: 4 }), 2000).map((specifiers) => specifiers.join('|')),
  ...sample(textOf(['%', '%', '%', '$', '1$', '.', '5s', 's', 't', 'n', 'd', 'F', ...FLAGS], 8), 2000),
];

/** Only hash codes show an argument's change without printing it. */
const printsHashCode = (format: string) =>
  parsePrintf(format).some((part) => part.kind === 'specifier' && part.conversion === 'h');

function fileName(pattern: string): string {
  const words = { g: '7', u: '0', '%': '%' };
  let name = '';
  let copied = 0;
  for (const { token, from, to } of parseFilePattern(pattern)) {
    if (token === 'unknown') continue;
    if (token === 'h' || token === 't') name = token === 'h' ? '<home>/' : '<tmp>/';
    else name += pattern.slice(copied, from) + words[token];
    copied = to;
  }
  return posix.normalize(name + pattern.slice(copied));
}

describe.each(findJdks())('JDK $version', (jdk) => {
  const askAbout = <Answer>(topic: string, texts: readonly string[]) =>
    ask<Answer>(
      jdk,
      PROBE,
      texts.map((text) => [topic, text]),
    );

  it('rejects the printf formats that have an invalid part', async () => {
    expectAgreement(FORMATS, await askAbout('printf', FORMATS), (format) =>
      // Whether %#s is allowed depends on its argument.
      parsePrintf(format).every(
        (part) =>
          part.kind === 'text' || (part.kind === 'specifier' && !(part.conversion === 's' && part.flags.includes('#'))),
      ),
    );
  });

  it("drops SimpleFormatter's format when it has a fault, and otherwise prints the arguments it uses", async () => {
    const printed = await askAbout<number[] | null>('simple-format', FORMATS);
    expectAgreement(FORMATS, printed, (format, index) => {
      const { fault, uses } = analyseSimpleFormat(format);
      if (fault) return null;
      return printsHashCode(format) ? (printed[index] ?? 'accepted') : [...uses].sort();
    });
  });

  it('expands the placeholders found in a file pattern', async () => {
    const pieces = ['%', '%', '%', ...'htguHTGUdx/-é', '%%', '😀'];
    const patterns = [
      ...['%h/java%u.log', 'logs/app-%t.log', '%TEMP%/a.log', '%USERNAME%.log', 'a-%d{yyyy}.log', '%%h.log', 'a%'],
      ...sample(textOf(pieces, 10), 2000).map((middle) => `a${middle}.log`),
    ];
    expectAgreement(patterns, await askAbout('file-pattern', patterns), fileName);
  });

  it('knows the same charsets', async () => {
    const [theirs] = await askAbout<string[]>('charsets', ['']);
    const ours = CHARSET_NAMES.trim().split(/;?\s+/);
    const odd = ['', ' UTF-8', '"UTF-8"', 'utf_8', 'latin-1', 'ANSI', '\u212Aoi8-r', 'constructor'];
    const names = [...theirs, ...ours.map((name) => name.toUpperCase()), ...odd].filter(
      (name) => jdk.version < 18 || name !== 'DEFAULT',
    );
    expectAgreement(names, await askAbout('charset', names), (name) => canonicalCharset(name) ?? null);
    expectAgreement(theirs, await askAbout('can-encode', theirs), (name) => canEncode(canonicalCharset(name) ?? ''));
  });

  it.each([
    ['int', parseJavaInt],
    ['long', parseJavaLong],
  ])('parses the same texts as %s', async (topic, parse) => {
    const limits = [31n, 63n].flatMap((bits) => [2n ** bits, 2n ** bits - 1n, 2n ** bits + 1n]);
    const texts = [
      ...limits.flatMap((limit) => [`${limit}`, `-${limit}`, `+000${limit}`]),
      ...sample(textOf([...'00123456789+- _.x', '٣', '９', '৭', '²', '𝟗'], 5), 2000),
    ];
    expectAgreement(texts, await askAbout(topic, texts), (text) => parse(text) ?? null);
  });

  it('has the same ideas of space', async () => {
    const texts = sample(textOf([...' \t\n\0\x1f\x7f\x85\xa0\u2003\ufeffa'], 5), 500);
    expectAgreement(texts, await askAbout('trim', texts), javaTrim);

    const everyUnit = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).join('');
    const ours = everyUnit.replace(new RegExp(`[^${WHITESPACE}]`, 'g'), '');
    expect([ours]).toEqual(await askAbout('whitespace', ['']));
  });
});
