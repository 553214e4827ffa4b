/** The classes that a JBoss LogManager file can name, in each version. */
import { Catalogue, type ClassInfo } from '../../logging/catalogue';
import type { ClassKind } from '../../logging/keys';
import { JDK_CATALOGUE, SIMPLE_FORMATTER, XML_FORMATTER } from '../jul/catalogue';
import * as BEANS from './beans';
import type { Bean } from './beans';
import type { Version } from './values';

export interface BeanClass extends ClassInfo {
  readonly properties: readonly Bean[];
  /** The Java types of each constructor that properties can fill, joined by commas. */
  readonly constructors: readonly string[];
  readonly onlyIn?: Version;
  /** Whether it hands records to its sub-handlers. Other handlers accept some, and never use them. */
  readonly forwards?: boolean;
  /** It writes nothing unless one of these properties is set. */
  readonly needs?: readonly string[];
  readonly needsFormatter?: boolean;
  readonly defaultFormatter?: string;
}

const PACKAGE = 'org.jboss.logmanager';
export const ASYNC_HANDLER = `${PACKAGE}.handlers.AsyncHandler`;
export const CONSOLE_HANDLER = `${PACKAGE}.handlers.ConsoleHandler`;
export const DELAYED_HANDLER = `${PACKAGE}.handlers.DelayedHandler`;
export const EXT_HANDLER_CLASS = `${PACKAGE}.ExtHandler`;
export const NULL_HANDLER = `${PACKAGE}.handlers.NullHandler`;
export const QUEUE_HANDLER = `${PACKAGE}.handlers.QueueHandler`;
export const PATTERN_FORMATTER = `${PACKAGE}.formatters.PatternFormatter`;

const NO_CONSTRUCTOR = 'has no constructor that a file can call';

function classesOf(kind: ClassKind, prefix: string) {
  return (
    name: string,
    summary: string,
    properties: readonly Bean[] = [],
    more: Partial<BeanClass> = {},
  ): BeanClass => ({
    name: `${prefix}.${name}`,
    kind,
    summary,
    properties,
    constructors: [''],
    ...more,
  });
}

const handler = classesOf('handler', `${PACKAGE}.handlers`);
const formatter = classesOf('formatter', `${PACKAGE}.formatters`);
const filter = classesOf('filter', `${PACKAGE}.filters`);
const errorManager = classesOf('error manager', `${PACKAGE}.errormanager`);

function toFile(...constructors: string[]): Partial<BeanClass> {
  return {
    needsFormatter: true,
    needs: ['fileName', 'file', 'outputStream', 'writer'],
    constructors: ['', 'String', 'String,boolean', ...constructors],
  };
}

const WITH_SUFFIX = ['File,String', 'File,String,boolean'];
const { EXT_HANDLER, FILE } = BEANS;

const HANDLERS = [
  handler('ConsoleHandler', 'Writes to standard output, or to standard error.', BEANS.CONSOLE, {
    needsFormatter: true,
    constructors: ['', 'Formatter', 'Target', 'Target,Formatter'],
  }),
  handler(
    'FileHandler',
    'Writes to one file.',
    FILE,
    toFile('File', 'File,boolean', 'Formatter', 'Formatter,File', 'Formatter,File,boolean'),
  ),
  handler(
    'PeriodicRotatingFileHandler',
    'Writes to a file, and starts a new one each period.',
    [...FILE, ...BEANS.PERIODIC],
    toFile(...WITH_SUFFIX),
  ),
  handler(
    'SizeRotatingFileHandler',
    'Writes to a file, and starts a new one at a size.',
    [...FILE, ...BEANS.SIZE, BEANS.SIZE_SUFFIX],
    toFile('File', 'File,boolean', 'long,int', 'File,long,int', 'File,boolean,long,int'),
  ),
  handler(
    'PeriodicSizeRotatingFileHandler',
    'Writes to a file, and starts a new one each period and at a size.',
    [...FILE, ...BEANS.PERIODIC, ...BEANS.SIZE],
    toFile(...WITH_SUFFIX, 'File,String,long,int', 'File,String,long,int,boolean'),
  ),
  handler(
    'AsyncHandler',
    'Passes records to its sub-handlers on a thread of its own.',
    [...EXT_HANDLER, ...BEANS.ASYNC],
    { forwards: true, constructors: ['', 'int'] },
  ),
  handler(
    'DelayedHandler',
    'Holds records until it has sub-handlers, then passes them on.',
    [...EXT_HANDLER, ...BEANS.DELAYED],
    { forwards: true },
  ),
  handler(
    'QueueHandler',
    'Keeps the latest records for code to read, and passes all to its sub-handlers, whatever its level and filter.',
    [...EXT_HANDLER, ...BEANS.QUEUE],
    { forwards: true, constructors: ['', 'int'] },
  ),
  handler('NullHandler', 'Discards every record.', EXT_HANDLER, { onlyIn: 2 }),
  handler('WriterHandler', 'Writes to a `Writer` that a POJO or code supplies.', BEANS.WRITER, {
    needsFormatter: true,
    needs: ['writer'],
  }),
  handler('OutputStreamHandler', 'Writes to a stream that a POJO or code supplies.', BEANS.STREAM, {
    needsFormatter: true,
    needs: ['outputStream', 'writer'],
    constructors: ['', 'Formatter', 'OutputStream,Formatter'],
  }),
  handler('SocketHandler', 'Sends formatted records over TCP, UDP or TLS.', [...EXT_HANDLER, ...BEANS.SOCKET], {
    needsFormatter: true,
    constructors: [
      '',
      'ClientSocketFactory,Protocol',
      ...['String,int', 'InetAddress,int'].flatMap((peer) => [
        peer,
        `Protocol,${peer}`,
        `SocketFactory,Protocol,${peer}`,
      ]),
    ],
  }),
  handler('SyslogHandler', 'Sends records to a syslog server.', [...EXT_HANDLER, ...BEANS.SYSLOG], {
    constructors: [
      '',
      ...['String,int', 'InetAddress,int'].flatMap((peer) => [
        peer,
        ...['', ',SyslogType', ',SyslogType,Protocol'].map((more) => `${peer},Facility${more},String`),
      ]),
    ],
  }),
];

const FORMATTERS = [
  formatter('PatternFormatter', 'Writes each record as text, laid out by its `pattern`.', BEANS.PATTERNED, {
    needs: ['pattern', 'steps'],
    constructors: ['', 'String', 'String,String'],
  }),
  formatter('ColorPatternFormatter', 'A `PatternFormatter` that colours the parts of a line.', BEANS.PATTERNED, {
    onlyIn: 3,
    needs: ['pattern', 'steps'],
    constructors: ['', 'String'],
  }),
  formatter(
    'JsonFormatter',
    'Writes each record as JSON. It needs a JSON-P implementation on the class path.',
    BEANS.STRUCTURED,
    { constructors: ['', 'String'] },
  ),
  formatter('XmlFormatter', 'Writes each record as XML.', [...BEANS.STRUCTURED, ...BEANS.XML], {
    constructors: ['', 'String'],
  }),
  formatter('MultistepFormatter', 'The base of `PatternFormatter`.', [BEANS.STEPS], {
    needs: ['steps'],
    constructors: ['', 'FormatStep[]'],
  }),
  formatter('StructuredFormatter', 'The base of the JSON and XML formatters.', [], { obstacle: 'is abstract' }),
  formatter('TextBannerFormatter', 'Writes a banner before another formatter’s output.', [], {
    onlyIn: 3,
    obstacle: NO_CONSTRUCTOR,
  }),
];

const FILTERS = [
  ...Object.entries({ AcceptAll: 'Lets every record through.', DenyAll: 'Lets no record through.' }).flatMap(
    ([name, summary]) => [
      filter(`${name}Filter`, summary, [], { onlyIn: 2, obstacle: NO_CONSTRUCTOR }),
      filter(`${name}Filter`, summary, [], { onlyIn: 3 }),
    ],
  ),
  ...Object.entries({
    All: 'all',
    Any: 'any',
    Invert: 'not',
    LevelChanging: 'levelChange',
    Level: 'levels',
    LevelRange: 'levelRange',
    Regex: 'match',
    Substitute: 'substitute',
  }).map(([name, word]) =>
    filter(`${name}Filter`, `What \`${word}\` creates in a filter expression.`, [], { obstacle: NO_CONSTRUCTOR }),
  ),
];

const OTHERS = [
  errorManager('OnlyOnceErrorManager', 'Reports a handler’s first failure only.'),
  errorManager('SimpleErrorManager', 'Prints each failure to standard error.', [], { onlyIn: 3 }),
  errorManager('HandlerErrorManager', 'Logs failures to another handler.', [], { onlyIn: 3, obstacle: NO_CONSTRUCTOR }),
  classesOf('error manager', PACKAGE)('ExtErrorManager', 'The base of JBoss’s error managers.', [], {
    onlyIn: 3,
    obstacle: 'is abstract',
  }),
  classesOf('handler', PACKAGE)('ExtHandler', 'The base of JBoss’s handlers.', [], { obstacle: 'is abstract' }),
  classesOf('formatter', PACKAGE)('ExtFormatter', 'The base of JBoss’s formatters.', [], { obstacle: 'is abstract' }),
];

/** The JDK's classes cannot read their own keys here, so they keep their defaults. */
function fromJdk({ name, kind, summary, obstacle }: ClassInfo): BeanClass {
  const plain = { name, kind, summary, properties: [], constructors: [''] };
  if (obstacle) return { ...plain, obstacle };
  if (kind !== 'handler') return plain;
  if (/Memory|Socket/.test(name))
    return { ...plain, obstacle: 'needs keys of its own, which JBoss LogManager does not pass on' };
  if (name.endsWith('FileHandler')) return { ...plain, properties: BEANS.HANDLER, defaultFormatter: XML_FORMATTER };
  return {
    ...plain,
    properties: BEANS.HANDLER.map((bean) => (bean.name === 'level' ? { ...bean, default: 'INFO' } : bean)),
    defaultFormatter: SIMPLE_FORMATTER,
    ...(name.endsWith('StreamHandler') && { needs: [] }),
  };
}

function catalogueFor(version: Version): Catalogue<BeanClass> {
  const classes = [...HANDLERS, ...FORMATTERS, ...FILTERS, ...OTHERS]
    .filter(({ onlyIn = version }) => onlyIn === version)
    .map((info) => ({ ...info, properties: info.properties.filter(({ since = version }) => since <= version) }));
  const closed = ['handlers', 'formatters', 'filters', 'errormanager'].map((name) => `${PACKAGE}.${name}.`);
  return new Catalogue([...JDK_CATALOGUE.classes.map(fromJdk), ...classes], ['java.', ...closed]);
}

export const CATALOGUES = { 2: catalogueFor(2), 3: catalogueFor(3) } as const;
