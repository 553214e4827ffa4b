import { describe, expect, test } from 'vitest';
import { tokenize } from './tokenize';

const SHORT_NAMES = new Map([
  ['punctuation.definition.comment', 'mark'],
  ['comment.line', 'comment'],
  ['variable.other.property', 'key'],
  ['keyword.operator.assignment', 'is'],
  ['string.unquoted', 'text'],
  ['punctuation.separator.continuation', 'more'],
  ['constant.character.escape', 'escape'],
  ['constant.character.escape.unicode', 'unicode'],
  ['invalid.illegal.escape', 'malformed'],
  ['constant.language.level', 'level'],
  ['constant.language.boolean', 'boolean'],
  ['constant.numeric', 'number'],
  ['entity.name.type.class', 'class'],
  ['constant.other.placeholder', 'placeholder'],
  ['variable.other.substitution', 'variable'],
]);

const highlight = (text) =>
  tokenize(text)
    .map(([content, scope]) => `${SHORT_NAMES.get(scope) ?? scope}<${content}>`)
    .join(' ');

describe('lines', () => {
  test.each([
    ['# a=INFO', 'mark<#> comment<a=INFO>'],
    [' \t! note', 'mark<!> comment<note>'],
    ['# no continuation \\\na=b', 'mark<#> comment<no continuation \\> key<a> is<=> text<b>'],
    ['a#b=c # d', 'key<a#b> is<=> text<c # d>'],
    ['a.b = c', 'key<a.b> is<=> text<c>'],
    ['  a:c', 'key<a> is<:> text<c>'],
    ['a c=d', 'key<a> text<c=d>'],
    ['a==c', 'key<a> is<=> text<=c>'],
    ['=c', 'is<=> text<c>'],
    ['a\nb=\nc \nd=e', 'key<a> key<b> is<=> key<c> key<d> is<=> text<e>'],
    ['a\\=b\\ c=d', 'key<a> escape<\\=> key<b> escape<\\> key<c> is<=> text<d>'],
  ])('%j', (text, expected) => expect(highlight(text)).toBe(expected));
});

describe('continuations', () => {
  test.each([
    ['a=b\\\n  # c\n# d', 'key<a> is<=> text<b> more<\\> text<# c> mark<#> comment<d>'],
    ['a=b\\\n  c=d\\\ne', 'key<a> is<=> text<b> more<\\> text<c=d> more<\\> text<e>'],
    ['a=b\\\\\nc=d', 'key<a> is<=> text<b> escape<\\\\> key<c> is<=> text<d>'],
    ['a=\\\\\\\nc=d', 'key<a> is<=> escape<\\\\> more<\\> text<c=d>'],
    ['a=b\\ \nc=d', 'key<a> is<=> text<b> escape<\\> key<c> is<=> text<d>'],
    ['a=b\\\n\nc=d', 'key<a> is<=> text<b> more<\\> key<c> is<=> text<d>'],
    ['a.\\\n  b=c', 'key<a.> more<\\> key<b> is<=> text<c>'],
    ['a \\\n  = c', 'key<a> more<\\> is<=> text<c>'],
    ['a \\\n  c', 'key<a> more<\\> text<c>'],
    ['a=\\\n  FINE', 'key<a> is<=> more<\\> level<FINE>'],
    ['a=\\u00\\\ne9', 'key<a> is<=> unicode<\\u00> more<\\> text<e9>'],
  ])('%j', (text, expected) => expect(highlight(text)).toBe(expected));
});

describe('values', () => {
  test.each([
    ['caf\\u00e9s\\t', 'text<caf> unicode<\\u00e9> text<s> escape<\\t>'],
    ['C:\\users', 'text<C:> malformed<\\u> text<sers>'],
    ['\\u00e', 'malformed<\\u00e>'],
    ['C:\\\\users', 'text<C:> escape<\\\\> text<users>'],
    ['FINEST ', 'level<FINEST>'],
    ['fine', 'text<fine>'],
    ['INFORM', 'text<INFORM>'],
    ['not INFO', 'text<not INFO>'],
    ['True', 'boolean<True>'],
    ['false', 'boolean<false>'],
    ['-50000', 'number<-50000>'],
    ['10MB', 'text<10MB>'],
    ['UTF-8', 'text<UTF-8>'],
    ['a.B,1c.d.E$F g.H', 'class<a.B> text<,> class<1c.d.E$F> class<g.H>'],
    ['a.B,\\\n  c.D', 'class<a.B> text<,> more<\\> class<c.D>'],
    ['app.log', 'text<app.log>'],
    ['%t/java%u.log', 'placeholder<%t> text</java> placeholder<%u> text<.log>'],
    ['%1$tF %4$-7s%%%n', 'placeholder<%1$tF> placeholder<%4$-7s> placeholder<%%> placeholder<%n>'],
    ['${catalina.base}/logs', 'variable<${catalina.base}> text</logs>'],
    ['${open', 'text<${open>'],
  ])('%j', (value, expected) => expect(highlight(`a = ${value}`)).toBe(`key<a> is<=> ${expected}`));
});
