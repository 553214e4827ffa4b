/** The JDK's logging classes and the keys that each reads. */
import { FILE_PATTERN } from '../../formats/file-pattern';
import { analyseSimpleFormat, SIMPLE_FORMAT } from '../../formats/simple-format';
import { Catalogue, type ClassInfo } from '../../logging/catalogue';
import type { ClassKind, Property } from '../../logging/keys';
import { BOOLEAN, BYTE_COUNT, CHARSET, className, integer, LEVEL, TEXT } from './values';

export const CONSOLE_HANDLER = 'java.util.logging.ConsoleHandler';
export const FILE_HANDLER = 'java.util.logging.FileHandler';
export const MEMORY_HANDLER = 'java.util.logging.MemoryHandler';
export const SOCKET_HANDLER = 'java.util.logging.SocketHandler';
export const STREAM_HANDLER = 'java.util.logging.StreamHandler';
export const SIMPLE_FORMATTER = 'java.util.logging.SimpleFormatter';
export const XML_FORMATTER = 'java.util.logging.XMLFormatter';

const NOT_CREATED = 'the handler is not created';

export const HANDLER = {
  level: {
    name: 'level',
    type: LEVEL,
    summary: 'The lowest level that this handler writes. A record must pass its logger’s level first.',
    ifPadded: 'the JVM prints "Can\'t set level" at every start, although the level applies',
  },
  filter: {
    name: 'filter',
    type: className('filter'),
    summary: 'A class that decides, record by record, what this handler writes.',
    ifRefused: 'nothing is filtered',
  },
  formatter: {
    name: 'formatter',
    type: className('formatter'),
    summary: 'The class that turns each record into text.',
  },
  encoding: {
    name: 'encoding',
    type: CHARSET,
    summary: 'The charset of the output. Without it the JVM’s default applies: the locale’s up to JDK 17, then UTF-8.',
    ifRefused: 'the default charset is used',
  },
} as const satisfies Record<string, Property>;

export const FILE = {
  pattern: {
    name: 'pattern',
    type: { ...TEXT, isPath: true, template: FILE_PATTERN },
    summary: 'The log file’s path. Its directory must exist: the handler does not create it.',
    default: '%h/java%u.log',
  },
  limit: {
    name: 'limit',
    type: BYTE_COUNT,
    summary: 'The size in bytes at which the handler starts a new file. With 0 it never does.',
    default: '0',
    ifRefused: 'the file never rotates',
  },
  count: {
    name: 'count',
    type: integer('a whole number of 1 or more', 1),
    summary: 'How many files the handler keeps. With 2 or more, each name gets a generation number.',
    default: '1',
  },
  append: {
    name: 'append',
    type: BOOLEAN,
    summary: 'Whether a new run continues the existing file instead of starting afresh.',
    default: 'false',
  },
  maxLocks: {
    name: 'maxLocks',
    type: integer('a whole number of 1 or more', 1),
    summary: 'How many values of `%u` the handler tries when other handlers or JVMs hold the file.',
    default: '100',
  },
} as const satisfies Record<string, Property>;

export const SOCKET = {
  host: { name: 'host', type: TEXT, summary: 'The host to connect to. Required.' },
  port: {
    name: 'port',
    type: integer('a port from 1 to 65535', 1, 65535),
    summary: 'The TCP port to connect to. Required.',
    ifRefused: NOT_CREATED,
  },
} as const satisfies Record<string, Property>;

export const MEMORY = {
  target: {
    name: 'target',
    type: className('handler'),
    summary: 'The handler that gets the buffered records on a push. Its own level still applies. Required.',
    ifRefused: NOT_CREATED,
  },
  size: {
    name: 'size',
    type: integer('a whole number of 1 or more', 1),
    summary: 'How many records the buffer holds. A further one displaces the oldest.',
    default: '1000',
  },
  push: {
    name: 'push',
    type: LEVEL,
    summary: 'A record at this level or above sends the whole buffer to the target.',
    default: 'SEVERE',
  },
} as const satisfies Record<string, Property>;

export const FORMAT = {
  name: 'format',
  overriddenBy: `${SIMPLE_FORMATTER}.format`,
  type: {
    kind: 'text',
    parse: (text: string) => (analyseSimpleFormat(text).fault ? undefined : text),
    template: SIMPLE_FORMAT,
  },
  summary:
    'A `java.util.Formatter` string. Its arguments are 1 time, 2 source, 3 logger, 4 level, 5 message and 6 throwable.',
  default: '%1$tb %1$td, %1$tY %1$tl:%1$tM:%1$tS %1$Tp %2$s%n%4$s: %5$s%6$s%n',
} as const satisfies Property;

export const USE_INSTANT = {
  name: 'useInstant',
  type: BOOLEAN,
  summary: 'Whether the time is an ISO-8601 instant with nanoseconds. Otherwise it is local time in seconds.',
  default: 'true',
} as const satisfies Property;

function streamKeys(level: string, formatter: string): Property[] {
  return [
    { ...HANDLER.level, default: level },
    { ...HANDLER.formatter, default: formatter },
    HANDLER.filter,
    HANDLER.encoding,
  ];
}

function baseType(name: string, kind: ClassKind, obstacle: string): ClassInfo {
  return { name: `java.util.logging.${name}`, kind, summary: `The base of every ${kind}.`, properties: [], obstacle };
}

const CLASSES: readonly ClassInfo[] = [
  {
    name: CONSOLE_HANDLER,
    kind: 'handler',
    passesKeysOn: true,
    summary: 'Writes to standard error.',
    properties: streamKeys('INFO', SIMPLE_FORMATTER),
  },
  {
    name: FILE_HANDLER,
    kind: 'handler',
    passesKeysOn: true,
    summary: 'Writes to a file, or to a rotating set of files.',
    properties: [...streamKeys('ALL', XML_FORMATTER), ...Object.values(FILE)],
  },
  {
    name: MEMORY_HANDLER,
    kind: 'handler',
    passesKeysOn: true,
    summary: 'Keeps recent records in memory, and passes them to another handler when a serious one comes.',
    properties: [
      { ...HANDLER.level, default: 'ALL' },
      { ...HANDLER.formatter, default: SIMPLE_FORMATTER, summary: 'Has no effect: the target formats the records.' },
      HANDLER.filter,
      ...Object.values(MEMORY),
    ],
  },
  {
    name: SOCKET_HANDLER,
    kind: 'handler',
    passesKeysOn: true,
    summary: 'Writes to a TCP connection that it opens once, when it is created.',
    properties: [...streamKeys('ALL', XML_FORMATTER), ...Object.values(SOCKET)],
  },
  {
    name: STREAM_HANDLER,
    kind: 'handler',
    passesKeysOn: true,
    summary: 'The base of the other handlers. Created from a file, it has no stream and writes nothing.',
    properties: streamKeys('INFO', SIMPLE_FORMATTER),
  },
  {
    name: SIMPLE_FORMATTER,
    kind: 'formatter',
    summary: 'Writes each record as text, laid out by its `format` key.',
    properties: [FORMAT],
  },
  {
    name: XML_FORMATTER,
    kind: 'formatter',
    passesKeysOn: true,
    summary: 'Writes records as one XML document.',
    properties: [USE_INSTANT],
  },
  {
    name: 'java.util.logging.ErrorManager',
    kind: 'error manager',
    summary: 'Prints a handler’s first failure to standard error.',
    properties: [],
  },
  baseType('Handler', 'handler', 'is abstract'),
  baseType('Formatter', 'formatter', 'is abstract'),
  baseType('Filter', 'filter', 'is an interface'),
];

/** No class loader but the JDK's own may define a class under `java.`. */
export const JDK_CATALOGUE = new Catalogue(CLASSES, ['java.']);
