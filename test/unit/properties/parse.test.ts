import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PropertiesDocument } from '../../../shared/properties/document';
import { decode, sourceOf } from '../../../shared/properties/source';
import { propertiesBytes } from '../../conformance/support/properties-files';

const documentOf = (text: string) => new PropertiesDocument(sourceOf(text), 'iso-8859-1');

describe('spans', () => {
  it('cover keys and values as they were written', () => {
    const document = documentOf('# note\n  a\\ b = one,\\\n    t\\u0077o  \r\nc');
    expect(document.comments.map((span) => document.written(span))).toEqual(['# note']);
    expect(document.entries.map(({ key, value }) => [document.written(key), document.written(value)])).toEqual([
      ['a\\ b', 'one,\\\n    t\\u0077o  '],
      ['c', ''],
    ]);
  });

  it('follow the parts of a value through escapes and continuations', () => {
    const document = documentOf('a=one,\\\n    t\\u0077o  ');
    const items = document.entries[0].value.matches(/[^,]+/g).map((item) => item.trim());
    expect(items.map((item) => [item.text, document.written(item)])).toEqual([
      ['one', 'one'],
      ['two', 't\\u0077o'],
    ]);
  });

  it('point at the text on screen when Java misreads it', () => {
    const document = documentOf('\ufeffcafé=crème brûlée');
    const [{ key, value }] = document.entries;
    expect(key.text).toBe('ï»¿cafÃ©');
    expect([key, ...value.matches(/[^ ]+/g)].map((span) => document.written(span))).toEqual([
      'café',
      'crème',
      'brûlée',
    ]);
  });

  it.each([
    ['a=', 2],
    ['a = \\\n  ', 8],
    ['a=\\', 2],
    ['a\\\n', 1],
  ])('put the empty value of %j where typing would fill it', (text, offset) => {
    expect(documentOf(text).entries[0].value).toMatchObject({ text: '', start: offset, end: offset });
  });

  it('are in order and within the text, whatever the bytes', () => {
    const charsets = fc.constantFrom('iso-8859-1' as const, 'utf-8' as const);
    const inOrder = (offsets: number[]) => offsets.every((offset, index) => offset >= (offsets[index - 1] ?? 0));
    fc.assert(
      fc.property(propertiesBytes, charsets, (bytes, charset) => {
        const { text, entries, comments, malformedEscapes } = new PropertiesDocument(decode(bytes), charset);
        const ofEntries = entries.flatMap(({ start, key, value, end }) => [
          ...[start, key.start, key.end],
          ...[value.start, value.end, end],
        ]);
        const ofOthers = [comments, malformedEscapes].map((spans) => spans.flatMap(({ start, end }) => [start, end]));
        return [ofEntries, ...ofOthers].every((offsets) => inOrder([...offsets, text.length]));
      }),
      { seed: 1, numRuns: 10_000 },
    );
  });
});

describe('a malformed escape', () => {
  it('hides nothing from the editor, and all that follows from Java', () => {
    const document = documentOf('a=1\nb=C:\\users\nc=3');
    expect(document.malformedEscapes.map((span) => document.written(span))).toEqual(['\\u']);
    expect(document.entries.map(({ key }) => key.text)).toEqual(['a', 'b', 'c']);
    expect(document.loaded().entries.map(({ key }) => key.text)).toEqual(['a']);
  });
});
