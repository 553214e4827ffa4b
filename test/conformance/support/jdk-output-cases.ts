/** Files and records for the JDK's and JULI's handlers. */
import fc from 'fast-check';
import { TIME_FIELDS } from '../../../shared/formats/printf';
import { parseJdkLevel } from '../../../shared/logging/levels';
import { expandJuli } from '../../support/juli';
import { textOf } from './cases';

const oneOf = fc.constantFrom;
const maybe = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const line = (key: string, values, freq = 2) => maybe(values, freq).map((value) => value && `${key}=${value}`);
const lines = (...parts) => fc.tuple(...parts).map((all) => all.filter(Boolean).join('\n'));
const listOf = (names: string[], minLength = 1) =>
  fc.array(oneOf(...names), { minLength, maxLength: 3 }).map((items) => items.join(','));

const LEVELS = ['SEVERE', 'WARNING', 'INFO', 'CONFIG', 'FINE', 'FINER', 'FINEST', '850'];
const LIMITS = oneOf(...LEVELS, 'ALL', 'ALL', 'ALL', 'ALL', 'FINEST', 'OFF');

export const texts = textOf(
  ['a', 'Straße ', '{0}', '{1}', '{', "'", '<&>', '"\\', '\n', '\t', '\x1b', '\x85', '€😀', '%s'],
  5,
);

export const moments = fc.record({
  millis: fc
    .tuple(fc.noBias(fc.integer({ min: 22_000_000, max: 33_000_000 })), oneOf(0, 5, 40, 7000, 31_100, 59_999))
    .map(([minute, rest]) => minute * 60_000 + rest),
  nanos: oneOf(0, 1, 5000, 999_999),
  zone: oneOf('UTC', 'Europe/Berlin', 'America/New_York', 'Asia/Kolkata'),
});

const FRAMES = [
  { className: 'shop.Store', method: '<init>', file: 'Store.java', line: 42 },
  { className: 'shop.Cart', method: 'save', file: 'Cart.java' },
  { className: 'shop.Main', method: 'main' },
];

export const records = fc.record({
  logger: oneOf('app', 'app.cart', 'app.cart.Line', 'other.AClassWithAVeryLongName', ''),
  level: oneOf(...LEVELS, 'SEVERE', 'WARNING').map(parseJdkLevel),
  message: texts,
  bundle: maybe(fc.record({ name: fc.constant('shop.Texts'), text: maybe(texts) })),
  parameters: fc.array(texts, { maxLength: 2 }),
  thrown: maybe(
    texts
      .chain((text) => oneOf(text, undefined))
      .map((message) => ({ className: 'java.io.IOException', message, frames: FRAMES })),
  ),
  source: maybe(oneOf(...FRAMES), 4),
  time: moments,
  thread: fc.constant({ id: 1, name: 'main' }),
  sequence: fc.constant(7),
});

const TIMES = [...TIME_FIELDS.keys()].flatMap((field) => [`%1$t${field}`, `%1$T${field}`, `%1$-12t${field}`]);
export const printfFormats = textOf(
  [...TIMES, ...'%s %S %1$s %1$h %2$H %2$9.3s %2$-9S %<s %b %.2B %n %% %-3% %d %#s %3$s %2$tY |'.split(' ')],
  4,
);

const simpleFormats = textOf(
  ['%1$tF %1$tT.%1$tL', '%1$tc', '%1$s', '%2$s', '%3$.5s', '%4$-7s', '%5$s', '%5$S', '%6$s', '%n', '|', '%7$s'],
  6,
).map((format) => `>${format}`);

const timeFormats = oneOf(
  ...['HH:mm:ss', "yyyy-MM-dd'T'HH:mm:ss.SSSXXX", 'ss,SS a', 'S EEE z', 'ss.SSSSSS', 'SSS ss.SSS', '# SSS'],
  ...["'S' HH", "'SSS' S", "S 'SS'"],
);

const JDK_FORMATTERS = ['SF', 'SF', 'java.util.logging.XMLFormatter', 'java.util.logging.Nope'];
const JULI_FORMATTERS = ['OL', 'OL', 'JS', 'org.apache.juli.JdkLoggerFormatter', 'org.apache.juli.VerbatimFormatter'];
const PATTERNS = ['a.log', 'out/a%g.log', '%h/a%u.%G.log', '%t/a%%g', '%Ta%x.log', 'no/%g/%h//a', 'out/a%u/', 'a%'];

const stream = (id: string, formatters: string[]) =>
  lines(line(`${id}.level`, LIMITS), line(`${id}.formatter`, oneOf(...formatters), 4));
const encoding = (id: string) => line(`${id}.encoding`, oneOf('UTF-8', 'US-ASCII', 'ISO-8859-1'));
const memory = (id: string, targets: string[]) =>
  lines(line(`${id}.target`, oneOf(...targets), 20), line(`${id}.push`, LIMITS), line(`${id}.level`, LIMITS));
const loggers = (handlers: string[]) =>
  lines(
    line('.level', LIMITS, 4),
    line('app.level', LIMITS),
    line('app.handlers', listOf(handlers)),
    line('app.useParentHandlers', oneOf('true', 'false')),
    line('app.cart.level', LIMITS),
  );
const shared = (formatters: string[]) =>
  lines(
    stream('CH', formatters),
    stream('FH', formatters),
    encoding('FH'),
    line('FH.pattern', oneOf(...PATTERNS), 8),
    line('FH.count', oneOf('1', '3')),
    line('SF.format', simpleFormats),
    line('java.util.logging.XMLFormatter.useInstant', oneOf('true', 'false', 'no')),
  );

export const julFiles = lines(
  line('handlers', listOf(['CH', 'FH', 'MH']), 20),
  loggers(['CH', 'FH', 'MH']),
  shared(JDK_FORMATTERS),
  memory('MH', ['CH', 'FH']),
).map(expandJuli);

const ALL_FORMATTERS = [...JDK_FORMATTERS, ...JULI_FORMATTERS];
const DECLARED = ['CH', '1a.CH', '2b.JF', '3c.JA', '4d.MH', 'FH'];
const daily = (id: string) =>
  lines(
    stream(id, ALL_FORMATTERS),
    encoding(id),
    oneOf(`${id}.prefix=${id[0]}.`, `${id}.prefix=sub/${id[0]}`),
    line(`${id}.directory`, oneOf('${base}/logs', 'new//deep/', ' ')),
    line(`${id}.suffix`, oneOf('.txt', '-x')),
    line(`${id}.rotatable`, oneOf('true', 'false')),
    line(`${id}.bufferSize`, oneOf('0', '8192')),
  );

export const juliFiles = fc
  .shuffledSubarray(DECLARED, { minLength: 1 })
  .chain((declared) =>
    lines(
      fc.constant(`handlers=${declared.join(',')}`),
      line('.handlers', listOf(declared)),
      loggers(declared),
      shared(ALL_FORMATTERS),
      stream('1a.CH', ALL_FORMATTERS),
      daily('2b.JF'),
      daily('3c.JA'),
      memory('4d.MH', ['CH']),
      ...['1a.', '2b.', '4d.'].map((prefix) => line(`${prefix}SF.format`, simpleFormats)),
      ...['OL', '1a.OL', '3c.OL', '2b.JS'].map((id) => line(`${id}.timeFormat`, timeFormats)),
    ),
  )
  .map(expandJuli);
