/** The classes and keys of GlassFish 7 and later. */
import type { ClassInfo } from '../../logging/catalogue';
import { ROOT } from '../../logging/hierarchy';
import { MANAGER, type BooleanType, type Meaning, type Property } from '../../logging/keys';
import { INT_MIN, javaTrim, simpleName } from '../../text/java';
import { HANDLER, JDK_CATALOGUE, SIMPLE_FORMATTER } from '../jul/catalogue';
import { LOGGER, ROOT_HANDLERS } from '../jul/keys';
import { CHARSET, integer, LEVEL, trimmedClassName, UNTRIMMED_LEVEL } from '../jul/values';
import type { Edition } from './generation';
import {
  commaSeparatedHandlers,
  FILLED_TEXT,
  LOOSE_BOOLEAN,
  looseFlag,
  STRICT_BOOLEAN,
  timestampFault,
} from './values';

const PACKAGE = 'org.glassfish.main.jul';
export const LOG_MANAGER = `${PACKAGE}.GlassFishLogManager`;
export const LOG_HANDLER = `${PACKAGE}.handler.GlassFishLogHandler`;
export const SIMPLE_HANDLER = `${PACKAGE}.handler.SimpleLogHandler`;
export const SYSLOG_HANDLER = `${PACKAGE}.handler.SyslogHandler`;
export const BLOCKING_HANDLER = `${PACKAGE}.handler.BlockingExternallyManagedLogHandler`;
export const ODL_FORMATTER = `${PACKAGE}.formatter.ODLLogFormatter`;
export const UNIFORM_FORMATTER = `${PACKAGE}.formatter.UniformLogFormatter`;
export const ONE_LINE_FORMATTER = `${PACKAGE}.formatter.OneLineFormatter`;

function flag(name: string, byDefault: boolean, summary: string): Property<BooleanType> {
  return { name, type: STRICT_BOOLEAN, summary, default: String(byDefault) };
}

function number(name: string, byDefault: number, least: number, summary: string): Property {
  const expected = least === INT_MIN ? 'a whole number' : `a whole number of ${least} or more`;
  return { name, type: integer(expected, least), summary, default: String(byDefault) };
}

export const ENABLED = flag('enabled', true, 'Whether the handler writes anything.');

export const LOG_FILE = {
  name: 'file',
  type: { ...FILLED_TEXT, isPath: true },
  summary: 'The log file’s path.',
} as const satisfies Property;

export const TIMESTAMP_FORMAT: Property = {
  name: 'timestampFormat',
  type: { kind: 'text', parse: (text) => (timestampFault(text) ? undefined : FILLED_TEXT.parse(text)) },
  summary: 'A `DateTimeFormatter` pattern for the time. Without it the time is in ISO 8601, to the microsecond.',
};

export const EXCLUDABLE_FIELDS: readonly string[] = ['tid', 'levelValue'];

export const EXCLUDED_FIELDS: Property = {
  name: 'excludedFields',
  type: FILLED_TEXT,
  summary: 'The fields to leave out, `tid` or `levelValue`, separated by a comma and no space.',
};

const MULTILINE = flag('multiline', true, 'Whether the message starts on a line of its own.');
const SEPARATOR = { name: 'fieldSeparator', type: FILLED_TEXT, summary: 'What stands between two fields.' };

function formatter(name: string, summary: string, printsSource: boolean, own: readonly Property[]): ClassInfo {
  const common = [
    flag('printSource', printsSource, 'Whether the class and method that logged are shown. Finding them takes time.'),
    flag('printSequenceNumber', false, 'Whether each record’s number is shown.'),
    TIMESTAMP_FORMAT,
  ];
  return { name, kind: 'formatter', summary, properties: [...common, ...own] };
}

const FORMATTERS: readonly ClassInfo[] = [
  formatter(ODL_FORMATTER, 'Writes each field in square brackets, as Oracle Diagnostic Logging does.', false, [
    EXCLUDED_FIELDS,
    MULTILINE,
    { ...SEPARATOR, summary: `${SEPARATOR.summary} Without it that is a space.` },
  ]),
  formatter(UNIFORM_FORMATTER, 'Writes each record between `[#|` and `|#]`, with bars between its fields.', false, [
    EXCLUDED_FIELDS,
    MULTILINE,
    {
      ...SEPARATOR,
      type: { kind: 'text', parse: (text) => javaTrim(text)[0] },
      summary: `${SEPARATOR.summary} Only the first character counts.`,
      default: '|',
    },
    { name: 'recordMarker.begin', type: FILLED_TEXT, summary: 'What opens a record.', default: '[#|' },
    { name: 'recordMarker.end', type: FILLED_TEXT, summary: 'What closes a record.', default: '|#]' },
  ]),
  formatter(ONE_LINE_FORMATTER, 'Writes time, level, thread, source and message in columns on one line.', true, [
    number('size.level', 7, 0, 'The width of the level’s column.'),
    number('size.thread', 20, 0, 'The width of the thread’s column.'),
    number('size.class', 60, 0, 'The width of the column of the class or logger.'),
  ]),
];

/** Before a formatter's key, it sets that key for one handler's formatter alone. */
export const FORMATTER_PREFIX = 'formatter.';

/** Their defaults are whatever the formatter's own keys say. */
const SCOPED_FORMATTER_KEYS = [
  ...new Map(
    FORMATTERS.toReversed().flatMap(({ properties }) => properties.map((key) => [key.name, key] as const)),
  ).values(),
].map(({ name, type, summary }): Property => ({
  name: FORMATTER_PREFIX + name,
  type,
  summary: `${summary} It applies to this handler’s formatter alone.`,
}));

function handler(name: string, summary: string, level: string, layout: string, own: readonly Property[]): ClassInfo {
  const common: Property[] = [
    { name: 'level', type: LEVEL, summary: HANDLER.level.summary, default: level },
    {
      ...HANDLER.formatter,
      type: trimmedClassName('formatter'),
      default: layout,
      ifRefused: `the handler falls back to ${simpleName(layout)}, or is not created if a class of that name exists`,
    },
  ];
  return { name, kind: 'handler', summary, properties: [...common, ...own, ...SCOPED_FORMATTER_KEYS] };
}

function bufferKeys(capacity: number, timeout: number): Property[] {
  return [
    ENABLED,
    { name: 'encoding', type: CHARSET, summary: 'The charset of the output.', default: 'UTF-8' },
    {
      ...number('buffer.capacity', capacity, 0, 'How many records may wait to be written before logging blocks.'),
      ifRefused: `the capacity stays ${capacity}, or with a negative number the handler may not be created`,
    },
    number('buffer.timeoutInSeconds', timeout, INT_MIN, 'How long logging waits for a full buffer. With 0, for ever.'),
  ];
}

const HANDLERS: readonly ClassInfo[] = [
  handler(
    SIMPLE_HANDLER,
    'Writes to the console, even while the standard streams are redirected.',
    'INFO',
    ONE_LINE_FORMATTER,
    [
      HANDLER.filter,
      HANDLER.encoding,
      flag('useErrorStream', true, 'Whether it writes to standard error and not to standard output.'),
    ],
  ),
  handler(
    LOG_HANDLER,
    'Writes the server’s log file from a thread of its own, and rotates it.',
    'ALL',
    UNIFORM_FORMATTER,
    [
      LOG_FILE,
      ...bufferKeys(10_000, 0),
      number('flushFrequency', 1, 0, 'How many waiting records are written between two flushes.'),
      flag('redirectStandardStreams', false, 'Whether `System.out` and `System.err` become records.'),
      number('rotation.limit.megabytes', 100, 1, 'The size at which a new file starts. This cannot be turned off.'),
      number('rotation.limit.minutes', 0, 0, 'The time after which a new file starts. With 0 there is none.'),
      flag('rotation.rollOnDateChange', false, 'Whether a new file starts at midnight, in place of the time limit.'),
      number('rotation.maxArchiveFiles', 10, 0, 'How many old files are kept. With 0, all are.'),
      flag('rotation.compress', false, 'Whether old files are compressed with gzip.'),
    ],
  ),
  handler(SYSLOG_HANDLER, 'Sends each message to a syslog server over UDP.', 'WARNING', SIMPLE_FORMATTER, [
    ...bufferKeys(5000, 300),
    { name: 'host', type: FILLED_TEXT, summary: 'The syslog server. Without it, this machine.' },
    number('port', 514, INT_MIN, 'The server’s UDP port.'),
    { ...HANDLER.filter, type: trimmedClassName('filter') },
  ]),
];

const OTHER_CLASSES: readonly ClassInfo[] = [
  {
    name: BLOCKING_HANDLER,
    kind: 'handler',
    summary: 'Holds all logging back until the server has started.',
    properties: [],
  },
  {
    name: `${PACKAGE}.handler.LogCollectorHandler`,
    kind: 'handler',
    summary: 'Collects a logger’s records for a test.',
    properties: [],
    obstacle: 'has no constructor without arguments',
  },
  {
    name: `${PACKAGE}.formatter.GlassFishLogFormatter`,
    kind: 'formatter',
    summary: 'The base of GlassFish’s formatters.',
    properties: [],
    obstacle: 'is abstract',
  },
];

export const RELEASE_PARAMETERS = flag(
  `${PACKAGE}.record.releaseParametersEarly`,
  true,
  'Whether a record drops its parameters once its message is made.',
);

const MANAGER_KEYS: readonly Property[] = [
  {
    name: 'systemRootLogger.level',
    type: UNTRIMMED_LEVEL,
    summary: 'The level of the root of the JDK’s own loggers.',
    default: 'INFO',
  },
  RELEASE_PARAMETERS,
  {
    name: `${PACKAGE}.record.resolveLevelWithIncompleteConfiguration`,
    type: STRICT_BOOLEAN,
    summary: 'Whether levels already apply while logging starts. Otherwise all records are kept until it has.',
  },
  looseFlag(`${PACKAGE}.tracing.enabled`, false, 'Whether the log manager prints what it does.'),
  {
    name: `${PACKAGE}.classAndMethodDetection.enabled`,
    type: LOOSE_BOOLEAN,
    summary: 'Whether the class and method that log are looked up. Without it they are when a `printSource` is true.',
  },
];

/** The manager itself sets the levels of the two loggers that exist before it, and does not trim them. */
const EARLY_LEVEL: Property = { ...LOGGER.level, type: UNTRIMMED_LEVEL };

export const MODERN: Edition = {
  title: 'GlassFish',
  catalogue: JDK_CATALOGUE.with(
    [...HANDLERS, ...FORMATTERS, ...OTHER_CLASSES],
    [`${PACKAGE}.handler.`, `${PACKAGE}.formatter.`],
  ),
  fixed: new Map<string, Meaning>([
    [
      'handlers',
      {
        owner: { kind: 'logger', name: ROOT },
        property: { ...ROOT_HANDLERS, type: commaSeparatedHandlers('trimmed') },
      },
    ],
    ['.level', { owner: { kind: 'logger', name: ROOT }, property: EARLY_LEVEL }],
    ['global.level', { owner: { kind: 'logger', name: 'global' }, property: EARLY_LEVEL }],
    ...MANAGER_KEYS.map((property) => [property.name, { owner: MANAGER, property }] as const),
  ]),
};

/** The JDK's manager reads these before GlassFish's has loaded the file. */
export const KEYS_READ_TOO_EARLY: ReadonlySet<string> = new Set(['.handlers', 'global.handlers', 'config']);
