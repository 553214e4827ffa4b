/** Every pattern here stays inside the probe's scratch folder, and every port is the test's own or no port at all. */
import fc from 'fast-check';
import { SAVED_AS } from './properties-files';
import type { LoggerCase } from './runtime';

const CLASSES: Record<string, string> = {
  CH: 'ConsoleHandler',
  FH: 'FileHandler',
  MH: 'MemoryHandler',
  SH: 'SocketHandler',
  TH: 'StreamHandler',
  SF: 'SimpleFormatter',
  XF: 'XMLFormatter',
};

/** Spells out the abbreviations above, and makes each ` | ` a line end. */
function expand(text: string): string {
  return text
    .replace(/\b[A-Z]{2}\b/g, (word) => (CLASSES[word] ? `java.util.logging.${CLASSES[word]}` : word))
    .replaceAll(' | ', '\n');
}

export function writtenCases(port: number): LoggerCase[] {
  const of = (text: string, logger = 'app.db.Pool') => ({ file: expand(text), logger });
  const savedAs = (encoding: string, text: string) => ({ file: SAVED_AS[encoding](expand(text)), logger: 'app' });
  return [
    of(''),
    of(`handlers=CH,FH,MH,SH,TH | MH.target=CH | SH.host=127.0.0.1 | SH.port=${port}`),
    of('handlers=CH | .level=FINE  | app.level=DEBUG | app.db.level=850 | CH.level=FINER '),
    of('.level=fine | handlers=CH FH ,,CH | CH.level=DEBUG | FH.level=ERROR', ''),
    of('.handlers=FH | handlers=CH | .useParentHandlers=false'),
    of('.handlers=CH'),
    of('handlers=CH | app.useParentHandlers=false'),
    of('handlers=CH | app.useParentHandlers=false', 'app'),
    of('handlers=CH | app.useParentHandlers=0 | app.level=nonsense'),
    of('handlers=CH | app.handlers=FH | app.useParentHandlers=false  | app.db.handlers='),
    of('handlers=CH | global.handlers=FH | global.level=FINE', 'global'),
    of('handlers=CH | global.useParentHandlers=false', 'global'),
    of('handlers=CH # FH | app.handlers=CH;FH, ConsoleHandler, SF, java.util.logging.Handler'),
    of('handlers=FH,CH | FH.formatter=SF  | FH.encoding=latin1  | CH.formatter=XF | XF.useInstant=0 | CH.filter=SF'),
    of('handlers=FH | FH.pattern=%t/a%g.log  | FH.limit=3000000000 | FH.count=3 | FH.append=1 | FH.maxLocks=7'),
    of('handlers=FH | FH.limit=2KB | FH.count=0 | FH.append=true  | FH.maxLocks=-1 | FH.encoding=latin-one'),
    of('handlers=FH,MH,SH | FH.pattern= | MH.target=CH  | SH.host=127.0.0.1'),
    of('handlers=MH | MH.target=FH | MH.push=INFO  | MH.size=0 | FH.level=FINE | FH.formatter=SF | SF.format=%7$s'),
    of('handlers=CH,FH,TH | CH.encoding=ISO-2022-CN | FH.encoding=JISAutoDetect | TH.encoding=ISO-2022-CN'),
    of('handlers=fixtures.PlainHandler | fixtures.PlainHandler.level=SEVERE | config=no.Such'),
    of('handlers=CH | CH.level=FINE', 'java.util.logging.ConsoleHandler.child'),
    of('handlers=CH | .level=FINE | app.handlers=FH | FH.pattern=C:\\users\\a.log | app.level=FINER'),
    of('.handlers=CH | handlers=FH | global.level=FINE | a=\\u', 'global'),
    of('.app.level=FINE | .app.handlers=CH', '.app.db'),
    of('app.level=WARNING | app..db.level=FINE', 'app..db.Pool'),
    of('café.level=FINE | caf\\u00e9.handlers=CH', 'café'),
    savedAs('UTF-8 with a mark', 'handlers=CH | app.level=FINE'),
    savedAs('UTF-16LE with a mark', '# comment | handlers=CH | app.level=FINE'),
  ];
}

const oneOf = fc.constantFrom<string[]>;
const mostly = (usual: fc.Arbitrary<string>, rare: fc.Arbitrary<string>) =>
  fc.oneof({ weight: 3, arbitrary: usual }, { weight: 1, arbitrary: rare });

const LOGGERS = ['', '', 'app', 'app', 'app.db', 'app.db.Pool', 'global', 'App', 'app.d', 'app.*', 'root', '.app'];
const ASKED = ['', 'app', 'app.db', 'app.db.Pool', 'app.db.Pool.x', 'app.web', 'global', 'global.x', '.app.x', 'CH'];

const level = mostly(
  oneOf('OFF', 'SEVERE', 'WARNING', 'INFO', 'CONFIG', 'FINE', 'FINER', 'FINEST', 'ALL'),
  oneOf('DEBUG', 'fine', '', '500', '+850', '-1', '0x1F4', '2147483647', '2147483648', 'FINE # why', '\\ FINE'),
);
const boolean = oneOf('true', 'false', 'false', 'FALSE', 'True', '0', '1', 'no', '');
const number = oneOf('64', '200', '+70', '0', '-1', '2KB', '1_000', '', '\\u0667\\u0667');
const handler = mostly(
  oneOf('CH', 'CH', 'FH', 'FH', 'MH', 'SH', 'TH', 'fixtures.PlainHandler'),
  oneOf('ConsoleHandler', 'java.util.logging.Consolehandler', 'java.util.logging.Handler', 'SF', '"CH"', '#', ''),
);
const handlers = fc
  .tuple(fc.array(handler, { maxLength: 3 }), oneOf(',', ',', ', ', ' ', '\t', ',\\\n  ', ';', '\\u2003\\\n'))
  .map(([names, separator]) => names.join(separator));
const formatter = oneOf('SF', 'SF', 'XF', 'fixtures.PlainFormatter', 'SimpleFormatter', 'java.lang.String', '');
const filter = oneOf('fixtures.PlainFilter', 'fixtures.PlainFilter', 'java.util.logging.Filter', 'SF', '');
const encoding = oneOf('UTF-8', 'utf8', 'latin1', 'Cp1252', 'latin-one', '"UTF-8"', '');

function entry(key: string | fc.Arbitrary<string>, value: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const separator = oneOf('=', '=', '=', ' = ', ':', ' ');
  const padding = mostly(oneOf(''), oneOf('', ' ', '\t'));
  return fc.tuple(typeof key === 'string' ? oneOf(key) : key, separator, value, padding).map((parts) => parts.join(''));
}

export function generatedCases(port: number): fc.Arbitrary<LoggerCase> {
  const loggerKey = (property: string) => oneOf(...LOGGERS).map((name) => `${name}.${property}`);
  const handlerKey = (property: string) =>
    oneOf('CH', 'FH', 'MH', 'SH', 'TH', 'fixtures.PlainHandler').map((name) => `${name}.${property}`);
  const loggerEntry = fc.oneof(
    entry(loggerKey('level'), level),
    entry(loggerKey('handlers'), handlers),
    entry(loggerKey('useParentHandlers'), boolean),
  );
  const handlerEntry = fc.oneof(
    entry(handlerKey('level'), level),
    entry(handlerKey('formatter'), formatter),
    entry(handlerKey('filter'), filter),
    entry(handlerKey('encoding'), encoding),
  );
  const target = entry(
    'MH.target',
    handler.filter((name) => name !== 'MH'),
  );
  const classEntry = fc.oneof(
    entry('FH.pattern', oneOf('a.log', '%h/b%g.log', '%t/c%u.log', '"d.log"', '')),
    entry(oneOf('FH.limit', 'FH.maxLocks', 'MH.size'), number),
    entry('FH.count', oneOf('1', '2', '3', '0', '-2', '2 # x', '')),
    entry(oneOf('FH.append', 'XF.useInstant'), boolean),
    entry('MH.push', level),
    entry('SH.port', oneOf(`+${port}`, '0', '-1', '65536', 'http', '')),
    entry('SF.format', oneOf('%5$s%n', '%1$tT %4$-7s %5$s%6$s%n', '%d %p %m%n', '100%', '')),
    target,
  );
  const noise = oneOf('', '# note', 'app=FINE', 'level=ALL', 'app.Level=ALL', 'config=no.Such', 'path=C:\\users');
  const line = fc.oneof(
    { weight: 6, arbitrary: loggerEntry },
    { weight: 6, arbitrary: handlerEntry },
    { weight: 6, arbitrary: classEntry },
    { weight: 1, arbitrary: noise },
  );
  const basics = [
    entry('handlers', handlers),
    target,
    entry('SH.host', oneOf('127.0.0.1')),
    entry('SH.port', oneOf(String(port))),
  ].map((basic) => mostly(basic, oneOf('')));
  return fc
    .tuple(fc.tuple(...basics), fc.array(line, { maxLength: 24, size: 'max' }), oneOf('\n', '\r\n'), oneOf(...ASKED))
    .map(([first, rest, lineEnd, logger]) => ({
      file: expand([...first, ...rest].filter(Boolean).join(lineEnd)),
      logger: expand(logger),
    }));
}
