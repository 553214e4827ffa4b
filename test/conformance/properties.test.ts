import fc from 'fast-check';
import { describe, it } from 'vitest';
import { PropertiesDocument } from '../../shared/properties/document';
import { setEntry } from '../../shared/properties/edits';
import type { ReaderCharset } from '../../shared/properties/reading';
import { decode, encode, sourceOf } from '../../shared/properties/source';
import { applyEdits } from '../../shared/text/span';
import { findJdks } from '../support/jdks';
import { ask } from '../support/probe';
import { expectAgreement, sample } from './support/cases';
import { propertiesBytes, propertiesText, SAVED_AS } from './support/properties-files';

interface Loaded {
  pairs: [key: string, value: string][];
  malformed: boolean;
}

const WRITTEN = [
  '',
  'a=1\nb:2\nc 3\nd\n=4\n:',
  '  a  =  1  \r\n\tb\f:\t2\rc = = 3',
  'a=1\na=2',
  '# comment \\\na=1\n! other\n  # indented',
  'a=one \\\n    two\\\r\n\tthree',
  'a=1\\\n# not a comment\nb=2',
  'a=1\\\n\nb=2',
  'a\\\n  b\\\n  =\\\n  c',
  'a=1\\',
  'a=1\\\\\nb=2\\\\\\\n3',
  '\\',
  '\\\n',
  '\\\r\n',
  '\\\n ',
  '\\\n# comment\na=1',
  'a\\ b\\=c\\:d=\\ \\t\\n\\r\\f\\b\\q',
  'a=\\u00e9\\u00E9\\ud83d\\ude00\\ud83d',
  'a=\\u00\\\n  e9',
  'a=1\nb=C:\\users\nc=3',
  'a=1\n\\u12=2',
  'a=\\u123',
  '# C:\\users\na=1',
  'café=crème €\n# é\nb=😀',
  `a=${'x'.repeat(8189)}\\\r\n  y\nb=${'é'.repeat(9000)}`,
];

function load(bytes: Uint8Array, charset: ReaderCharset): Loaded {
  const document = new PropertiesDocument(decode(bytes), charset);
  return {
    pairs: document.loaded().entries.map(({ key, value }) => [key.text, value.text]),
    malformed: document.malformedEscapes.length > 0,
  };
}

interface Change {
  text: string;
  key: string;
  value: string;
}

const documentOf = (text: string) => new PropertiesDocument(sourceOf(text), 'iso-8859-1');

/** Nothing loads after a malformed escape, and a lone backslash is an empty key only while nothing follows it. */
function canBeKept(text: string): boolean {
  const document = documentOf(text);
  const last = document.entries.at(-1);
  return document.malformedEscapes.length === 0 && !(last && /^\\[\r\n]?$/.test(document.written(last)));
}

describe.each(findJdks())('Properties.load on JDK $version', (jdk) => {
  const loadInJava = (files: readonly Uint8Array[], charset: ReaderCharset) =>
    ask<Loaded>(
      jdk,
      { main: 'PropertiesProbe' },
      files.map((bytes) => [bytes, charset]),
    );

  it.each(['iso-8859-1', 'utf-8'] as const)('gets the same pairs as the parser when it reads %s', async (charset) => {
    const written = WRITTEN.flatMap((text) => Object.values(SAVED_AS).map((save) => save(text)));
    const files = [...written, ...sample(propertiesBytes, 5000)];
    const shown = files.map((bytes) => Buffer.from(bytes).toString('latin1'));
    expectAgreement(shown, await loadInJava(files, charset), (_, index) => load(files[index], charset));
  });

  async function expectEditsToReadBack(edits: readonly Change[]) {
    const edited = edits.map(({ text, key, value }) => {
      const document = documentOf(text);
      return encode({ ...document.source, text: applyEdits(document.text, [setEntry(document, key, value)]) });
    });
    const loaded = await loadInJava(edited, 'iso-8859-1');
    expectAgreement(
      edits,
      loaded.map(({ pairs }) => new Map(pairs)),
      ({ text, key, value }) => new Map(load(Buffer.from(text), 'iso-8859-1').pairs).set(key, value),
    );
  }

  it('reads back what an edit wrote, and everything else as before', () => {
    const anyText = fc.oneof(propertiesText, fc.constantFrom('', 'a', 'b', 'key'));
    const changes = sample(fc.record({ text: propertiesText, key: anyText, value: anyText }), 3000);
    return expectEditsToReadBack(changes.filter((change) => canBeKept(change.text)));
  });

  it.each([
    { text: 'a 1', key: 'a', value: '=' },
    { text: '\na=1\\\r', key: 'b', value: '2' },
  ])('reads back $key set to $value in $text', (change) => expectEditsToReadBack([change]));
});
