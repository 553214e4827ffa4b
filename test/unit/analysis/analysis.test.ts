import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../../shared/analysis/analyse';
import { fixAll } from '../../../shared/analysis/fix-all';
import { suppressionFixes } from '../../../shared/analysis/suppression';
import { decode, encode, sourceOf } from '../../../shared/properties/source';
import { applyEdits } from '../../../shared/text/span';
import { diagnosticsOf, expand, isSerious } from '../../support/fixtures';

const path = '/app/logging.properties';
const rulesOf = (text, options = {}) => diagnosticsOf(expand(text), options).map(({ rule }) => rule);

describe('recognition', () => {
  test.each([
    ['logging.properties', '', 'configuration'],
    ['logging.properties', 'han', 'configuration'],
    ['juli.properties', 'shop.level=FINE', 'configuration'],
    ['app-log.properties', 'shop.level=FINE', 'configuration'],
    ['demo.properties', 'handlers=CH ¶ .level=INFO ¶ mail.debug=false', 'configuration'],
    ['application.properties', 'server.port=80 ¶ a=b ¶ shop.level=FINE', 'other'],
    ['application.properties', 'server.port=80 ¶ a=b ¶ SF.format=%5$s', 'other'],
    ['alarm_logging_preferences.properties', 'service_uri=x', 'other'],
    ['login.properties', 'title=Sign in', 'other'],
    ['log4j2.properties', 'rootLogger.level=INFO', 'other'],
  ])('%s with %s', (name, text, kind) => {
    expect(analyse(sourceOf(expand(text)), { path: `/app/${name}` }).kind).toBe(kind);
  });

  test.each([
    ['log4j.rootLogger=INFO, out', 'Log4j 1'],
    ['rootLogger.level=debug ¶ appender.out.type=Console', 'Log4j 2'],
    ['logging.level.root=warn', 'Spring Boot'],
    ['[loggers] ¶ keys=root ¶ [logger_root] ¶ level=DEBUG ¶ handlers=consoleHandler', 'Python'],
  ])('a logging.properties with %s gets one info', (text, name) => {
    expect(diagnosticsOf(expand(text))).toMatchObject([{ severity: 'info', message: expect.stringContaining(name) }]);
  });

  test('a glob overrules detection both ways', () => {
    const settings = { files: { 'conf/*.properties': 'configuration', 'logging.properties': 'ignore' } };
    expect(analyse(sourceOf('a=b'), { path: 'C:\\app\\conf\\x.properties', settings }).kind).toBe('configuration');
    expect(rulesOf('.level=DEBUG', { settings })).toEqual([]);
  });
});

describe('silencing', () => {
  const text = 'handlers=CH ¶ a.level=DEBUG ¶ b.level=DEBUG';

  test('settings change a severity or turn a rule off', () => {
    const severities = (severity) =>
      diagnosticsOf(expand(text), { settings: { rules: { 'invalid-level': severity } } }).map(
        (found) => found.severity,
      );
    expect(severities('hint')).toEqual(['hint', 'hint']);
    expect(severities('off')).toEqual([]);
    expect(severities('nonsense')).toEqual(['error', 'error']);
  });

  test('the suppression fixes silence one line or the file', () => {
    const { document } = analyse(sourceOf(expand(text)), { path });
    const fixes = suppressionFixes(document, diagnosticsOf(expand(text))[0]);
    expect(fixes.map(({ edits }) => diagnosticsOf(applyEdits(document.text, edits)).length)).toEqual([1, 0]);
  });

  test('a comment silences only the rules that it names', () => {
    expect(rulesOf('handlers=CH ¶ # logwright-disable-next-line unknown-class -- invalid-level ¶ a.level=X')).toEqual([
      'invalid-level',
    ]);
    expect(rulesOf('handlers=CH ¶ # logwright-disable-next-line ¶ a.level=X')).toEqual([]);
  });
});

describe('bytes', () => {
  const clean = expand('handlers=CH ¶ .level=INFO');

  test.each([
    ['byte-order-mark', { encoding: 'utf-8', bom: true }],
    ['utf-16', { encoding: 'utf-16le', bom: true }],
    ['utf-16', { encoding: 'utf-16be', bom: false }],
  ] as const)('%s is the one finding for %o, and its fix gives the clean file', (rule, saved) => {
    const source = decode(encode({ text: clean, ...saved }));
    expect(diagnosticsOf(source).map((found) => found.rule)).toEqual([rule]);
    expect(fixAll(source, { path }).source).toEqual(sourceOf(clean));
  });

  test('a mark before a comment, CRLF and accents in comments are harmless', () => {
    expect(diagnosticsOf(sourceOf(`\ufeff# café\r\n${clean}`)).filter(isSerious)).toEqual([]);
  });

  test('an accent is right in ISO-8859-1, and a fix keeps that encoding', () => {
    const source = decode(Buffer.from(expand('handlers=CH\r\ncafé.level=warn\r\n'), 'latin1'));
    expect(Buffer.from(encode(fixAll(source, { path }).source)).toString('latin1')).toBe(
      expand('handlers=CH\r\ncafé.level=WARNING\r\n'),
    );
  });
});

describe('safe fixes', () => {
  test('follow a chain of mistakes to its end', () => {
    const { source } = fixAll(sourceOf(expand('handlers=CH ¶ a.Level="warn" # why')), { path });
    expect(source.text).toBe(expand('handlers=CH ¶ # why ¶ a.level=WARNING'));
  });

  test('converge, with every span and edit in range', () => {
    const key = fc.constantFrom(
      'handlers',
      '.level',
      'a.level',
      'a.Level',
      'a.handlers',
      'CH.level',
      'FH.pattern',
      'FH.limit',
      'FH.append',
      'SF.format',
      'MH.target',
      'é',
      '',
    );
    const piece = fc.constantFrom(
      'CH',
      'FH',
      'MH',
      'FINE',
      'debug',
      ',',
      ';',
      '␣',
      '"',
      '#',
      '\\',
      '\\u',
      '\n',
      '\\\n',
      '%n',
      '%5$s',
      '~/',
      'C:',
      'yes',
      '2KB',
      'é',
      '=',
    );
    const line = fc
      .tuple(key, fc.array(piece, { maxLength: 4 }))
      .map(([name, pieces]) => `${expand(name)}=${pieces.map(expand).join('')}`);
    fc.assert(
      fc.property(fc.array(line, { maxLength: 6 }), (lines) => {
        const text = lines.join('\n');
        const options = { path, treatAs: 'jul' };
        for (const { span, fixes } of diagnosticsOf(text, options)) {
          for (const { start, end } of [span, ...(fixes?.() ?? []).flatMap(({ edits }) => edits)]) {
            expect(start >= 0 && start <= end && end <= text.length).toBe(true);
          }
        }
        expect(fixAll(fixAll(sourceOf(text), options).source, options).applied).toBe(0);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
