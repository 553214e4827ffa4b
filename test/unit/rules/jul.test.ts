import { describe, expect, test } from 'vitest';
import { diagnosticsOf, expand, expectMarked, fixed, isSerious } from '../../support/fixtures';

const CONSOLE = 'handlers=CH ¶ CH.level=ALL ¶ ';
const FILE = 'handlers=FH ¶ FH.formatter=SF ¶ ';
const MEMORY = 'handlers=MH ¶ ';

test('ranges cover the culprit and nothing else', () => {
  expectMarked(String.raw`
    handlers = java.util.logging.ConsoleHandler, \
        java.util.logging.FileHandlr
        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error unknown-class
    caf\u00e9.level = DEB\u0055G
                      ^^^^^^^^^^ error invalid-level
    thé.level = FINE
      ^ warning misread-characters
                ^^^^ warning hidden-by-handler
    shop.level = INFO # quiet
                      ^^^^^^^ error inline-comment
    java.util.logging.SimpleFormatter.format = %4\$s %7\$s%n
                                                     ^^^^^ error invalid-format`);
});

test('a message names the consequence, then the cure', () => {
  expect(diagnosticsOf(expand(`${CONSOLE}shop.cart.level=DEBUG`)).find(isSerious).message).toBe(
    'DEBUG is not a java.util.logging level, so shop.cart stays at INFO. Use FINE.',
  );
});

describe('each mistake gets one error or warning, and its fix', () => {
  // The set-up, the mistake, the rule, and the mistake once fixed.
  test.each([
    ['handlers=CH ¶ ', 'app.level=FINE', 'hidden-by-handler', 'app.level=FINE ¶ CH.level=FINE'],
    [CONSOLE, 'app.level=WARN', 'invalid-level', 'app.level=WARNING'],
    [CONSOLE, '.level=fine', 'invalid-level', '.level=FINE'],
    [CONSOLE, 'app.level=FINE;', 'invalid-level', 'app.level=FINE'],
    [CONSOLE, 'app.level=Level.FINE', 'invalid-level', 'app.level=FINE'],
    [CONSOLE, 'app.level==FINE', 'invalid-level', 'app.level=FINE'],
    [CONSOLE, 'app.level=FINE, CONSOLE', 'invalid-level', 'app.level=FINE'],
    [CONSOLE, 'app.level=FINE\\u00a0', 'invalid-level', 'app.level=FINE'],
    [CONSOLE, 'app.level=', 'invalid-level', 'app.level=INFO'],
    [CONSOLE, 'app.level', 'invalid-level', 'app.level=INFO'],
    [CONSOLE, 'app.level=${lvl}', 'invalid-level', 'app.level=INFO'],
    [CONSOLE, 'app.level=FEIN', 'invalid-level', 'app.level=FINE'],
    [CONSOLE, 'app.level="FINE"', 'quoted-value', 'app.level=FINE'],
    [CONSOLE, 'app.level=FINE # why', 'inline-comment', '# why ¶ app.level=FINE'],
    ['handlers=CH ¶ ', 'CH.level=FINE␣', 'trailing-space', 'CH.level=FINE'],
    ['handlers=t.X ¶ ', 't.X.level=SEVERE␣', 'trailing-space', 't.X.level=SEVERE'],
    [CONSOLE, 'app=FINE', 'missing-level-suffix', 'app.level=FINE'],
    ['handlers=CH ¶ ', 'CH=FINE', 'missing-level-suffix', 'CH.level=FINE'],
    [CONSOLE, 'app.LEVEL=FINE', 'misspelled-key', 'app.level=FINE'],
    [CONSOLE, 'app.levle=FINE', 'misspelled-key', 'app.level=FINE'],
    [CONSOLE, 'level=FINE', 'misspelled-key', '.level=FINE'],
    [CONSOLE, 'root.level=FINE', 'unmatched-logger', '.level=FINE'],
    [CONSOLE, 'rootLogger.level=FINE', 'unmatched-logger', '.level=FINE'],
    [CONSOLE, 'app.*.level=FINE', 'unmatched-logger', 'app.level=FINE'],
    [CONSOLE, '*.level=FINE', 'unmatched-logger', '.level=FINE'],
    [CONSOLE, '.app.level=FINE', 'unmatched-logger', 'app.level=FINE'],
    [CONSOLE, 'app..level=FINE', 'unmatched-logger', 'app.level=FINE'],
    [CONSOLE, 'logger.app.level=FINE', 'unmatched-logger', 'app.level=FINE'],
    [CONSOLE, 'app:db.level=FINE', 'separator-in-key', 'app\\:db.level=FINE'],
    [CONSOLE, 'app .level=FINE', 'separator-in-key', 'app.level=FINE'],
    [CONSOLE, 'logging.level.app=debug', 'foreign-key', 'app.level=FINE'],
    [CONSOLE, 'log4j.logger.app=WARN, stdout', 'foreign-key', 'app.level=WARNING'],
    [CONSOLE, 'app.formatter=SF', 'misplaced-key', 'CH.formatter=SF'],
    [CONSOLE, '.filter=t.F', 'misplaced-key', 'CH.filter=t.F'],
    [CONSOLE, 'CH.format=%5$s%n', 'misplaced-key', 'SF.format=%5$s%n'],
    ['', '.level=ALL', 'no-handlers', '.level=ALL ¶ handlers=CH'],
    ['', 'handlers=', 'no-handlers', 'handlers=CH'],
    ['', 'handler=CH', 'misspelled-key', 'handlers=CH'],
    ['handlers=CH ¶ ', '.handlers=CH', 'duplicate-output', ''],
    ['', 'handlers=CH,CH', 'duplicate-output', 'handlers=CH'],
    ['handlers=CH ¶ ', 'app.handlers=CH', 'duplicate-output', ''],
    ['MH.target=CH ¶ ', 'handlers=MH,CH', 'duplicate-output', 'handlers=MH'],
    [FILE, 'app.FH.pattern=app.log', 'wrong-class-prefix', 'FH.pattern=app.log'],
    ['handlers=CH ¶ ', 'java.util.logging.Handler.level=INFO', 'wrong-class-prefix', 'CH.level=INFO'],
    ['handlers=CH ¶ ', 'java.util.logging.StreamHandler.level=FINE', 'wrong-class-prefix', 'CH.level=FINE'],
    ['handlers=CH ¶ ', 'java.util.loging.ConsoleHandler.level=FINE', 'wrong-class-prefix', 'CH.level=FINE'],
    ['handlers=t.MyHandler ¶ ', 'MyHandler.level=FINE', 'wrong-class-prefix', 't.MyHandler.level=FINE'],
    ['handlers=CH ¶ app.handlers=t.X ¶ ', 'app.useParentHandlers=no', 'invalid-boolean', 'app.useParentHandlers=false'],
    [
      'handlers=CH ¶ app.handlers=t.X ¶ ',
      'app.useParentHandlers=false␣',
      'trailing-space',
      'app.useParentHandlers=false',
    ],
    [CONSOLE, 'app.useParentHandlers=false', 'discarded-records', ''],
    [CONSOLE, 'app.handlers=', 'ineffective-setting', ''],
    ['', 'handlers=CH ¶ handlers=t.X', 'duplicate-key', 'handlers=CH, t.X'],
    ['', 'handlers=CH #,FH', 'inline-comment', '#,FH ¶ handlers=CH'],
    ['', 'handlers=CH,\\ ¶ # FH,\\ ¶ t.X', 'inline-comment', '# FH, ¶ handlers=CH,\\ ¶ t.X'],
    ['', 'handlers=CH;FH', 'unknown-class', 'handlers=CH,FH'],
    ['', 'handlers=CH, ¶ FH', 'broken-continuation', 'handlers=CH,\\ ¶ FH'],
    ['', 'handlers=CH,\\␣ ¶ FH', 'broken-continuation', 'handlers=CH,\\ ¶ FH'],
    ['', 'handlers=CH\\ ¶ ␣␣FH', 'broken-continuation', 'handlers=CH,\\ ¶ ␣␣FH'],
    ['', 'handlers=ConsoleHandler', 'unknown-class', 'handlers=CH'],
    ['', 'handlers=jav.util.logging.ConsoleHandler', 'unknown-class', 'handlers=CH'],
    ['', 'handlers="CH"', 'quoted-value', 'handlers=CH'],
    ['', 'handlers=SF', 'wrong-class-kind', 'handlers=CH'],
    ['handlers=FH ¶ ', 'FH.formatter=SF␣', 'trailing-space', 'FH.formatter=SF'],
    [CONSOLE, 'CH.filter=t.X$None␣', 'trailing-space', 'CH.filter=t.X$None'],
    [FILE, 'FH.encoding=latin-one', 'unknown-charset', 'FH.encoding=ISO-8859-1'],
    ['', 'handlers=MH', 'missing-required-key', 'handlers=MH ¶ MH.target=CH'],
    [MEMORY, 'MH.target=CH␣', 'trailing-space', 'MH.target=CH'],
    [MEMORY, 'MH.target=MH', 'self-targeting-handler', 'MH.target=CH'],
    [`${MEMORY}MH.target=CH ¶ `, 'MH.pushLevel=INFO', 'misspelled-key', 'MH.push=INFO'],
    [`${MEMORY}MH.target=CH ¶ `, 'app.level=FINE', 'hidden-by-handler', 'CH.level=FINE ¶ app.level=FINE'],
    [FILE, 'FH.fileName=a.log', 'misspelled-key', 'FH.pattern=a.log'],
    [FILE, 'FH.pattern=~/a.log', 'misleading-file-pattern', 'FH.pattern=%h/a.log'],
    [FILE, 'FH.pattern=%TEMP%/a.log', 'misleading-file-pattern', 'FH.pattern=%t/a.log'],
    [FILE, 'FH.pattern=logs/app-%t.log', 'misleading-file-pattern', 'FH.pattern=logs/app-%%t.log'],
    [FILE, 'FH.pattern=logs/', 'misleading-file-pattern', 'FH.pattern=logs/app.log'],
    [FILE, 'FH.pattern=C:\\logs\\temp\\new.log', 'backslash-in-path', 'FH.pattern=C:/logs/temp/new.log'],
    [FILE, 'FH.pattern=logs\\ ¶ FH.level=SEVERE', 'broken-continuation', 'FH.pattern=logs ¶ FH.level=SEVERE'],
    [FILE, 'FH.pattern="a.log"', 'quoted-value', 'FH.pattern=a.log'],
    [FILE, 'FH.pattern=a.log # main', 'inline-comment', '# main ¶ FH.pattern=a.log'],
    [FILE, 'FH.pattern=C:\\users\\a.log', 'malformed-unicode-escape', 'FH.pattern=C:\\\\users\\\\a.log'],
    [FILE, 'FH.limit=2KB', 'invalid-number', 'FH.limit=2048'],
    [FILE, 'FH.limit=2*1_024', 'invalid-number', 'FH.limit=2048'],
    [FILE, 'FH.limit=2000', 'rotation-wipes-log', 'FH.limit=2000 ¶ FH.count=5'],
    [FILE, 'FH.append=true␣', 'trailing-space', 'FH.append=true'],
    ['handlers=FH ¶ ', 'FH.append=true', 'appended-xml', 'FH.append=true ¶ FH.formatter=SF'],
    [CONSOLE, 'SF.format=100% %5$s%n', 'invalid-format', 'SF.format=100%% %5$s%n'],
    [CONSOLE, 'SF.format=%5$s', 'incomplete-format', 'SF.format=%5$s%6$s'],
    [CONSOLE, 'SF.format=%4$s%n', 'incomplete-format', 'SF.format=%4$s %5$s%n'],
    [CONSOLE, 'SF.format=', 'incomplete-format', ''],
    [CONSOLE, 'SF.format=%5$s%n␣', 'text-after-line-break', 'SF.format=%5$s%n'],
    [CONSOLE, 'SF.format="%5$s%n"', 'quoted-value', 'SF.format=%5$s%n'],
    [CONSOLE, 'java.util.logging.config.class=t.C', 'system-property-in-file', ''],
  ])('%s%s', (setUp, mistake, rule, mended) => {
    const text = expand(setUp + mistake);
    expect(
      diagnosticsOf(text)
        .filter(isSerious)
        .map((found) => found.rule),
    ).toEqual([rule]);
    expect(fixed(text, rule)).toBe(expand(setUp + mended));
  });
});

test.each([
  `${CONSOLE}app.level=FINE␣ ¶ .level=+500 ¶ db.level FINE`,
  `${CONSOLE}SF.format=%4\\$s %5\\$s%6$s\\n`,
  `${CONSOLE}SF.format=\\u001b[31m%5$s%6$s%n\\u001b[0m`,
  `${CONSOLE}# café, C:\\users`,
  `${CONSOLE}org.eclipse.jetty.server.handler.ContextHandler.level=FINE ¶ java.util.logging.level=FINE`,
  'handlers=CH t.X ,,',
  'handlers=t.X$Y ¶ t.X$Y.level=FINE ¶ t.X$Y.colour=red # or blue ¶ app.level=FINE',
  'handlers=t.X ¶ SF.format=%5$s %X{user}%n',
  'handlers=CH ¶ app.handlers=CH ¶ app.useParentHandlers=0',
  'handlers=CH ¶ .level=FINE ¶ app.handlers=t.X',
  `${FILE}FH.pattern=C:\\\\logs\\\\100%%-%g.log␣ ¶ FH.limit=2000␣ ¶ FH.count=2 ¶ FH.encoding=utf8␣ ¶ FH.filter=`,
  `${FILE}FH.pattern=C\\:/logs/a#1.log`,
  'handlers=CH ¶ FH.limit=50000 ¶ FH.count=1',
  '.level=OFF',
])('no false alarm on %s', (text) => {
  expect(diagnosticsOf(expand(text)).filter(isSerious)).toEqual([]);
});

test('Tomcat’s prefixes do not work on the JDK', () => {
  const found = diagnosticsOf(expand('handlers=CH,1a.org.example.FileHandler'), { treatAs: 'jul' }).filter(isSerious);
  expect(found).toMatchObject([{ rule: 'unknown-class', message: expect.stringContaining('Tomcat') }]);
});

test('the default charset matters only before JDK 18', () => {
  const text = expand(`${FILE}FH.pattern=a.log ¶ FH.append=true`);
  expect(diagnosticsOf(text, { version: 17 }).map(({ rule }) => rule)).toEqual(['file-defaults']);
  expect(diagnosticsOf(text, { version: 25 })).toEqual([]);
});
