/** Generated JBoss configurations, each with a record to log. */
import fc from 'fast-check';
import { SAMPLE_THROWN, sampleRecord } from '../../../shared/logging/record';
import { JBOSS_LEVELS } from '../../../shared/runtimes/jboss/languages/levels';
import { jbossText } from '../../support/jboss';

const one = fc.constantFrom;
const seldom = <Value>(value: fc.Arbitrary<Value>, odds = 3) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: odds }, { arbitrary: value, weight: 1 });
const words = (text: string) => one(...text.split(' '));
const lines = (prefix: string, values: object) =>
  Object.entries(values).flatMap(([key, value]) => (value === undefined ? [] : `${prefix}.${key}=${value}`));
const bean = (key: string, className: string, values: object) => {
  const names = Object.keys(values).filter((name) => values[name] !== undefined);
  return [`${key}=${className}`, ...lines(key, { properties: names.join() || undefined, ...values })];
};
const fileOf = (...parts: (string | string[])[]) => `${jbossText(parts.flat().join('\n'))}\n`;

const LEVEL = words('ERROR WARNING INFO INFO DEBUG FINEST');

const RECORD = fc
  .record({
    logger: one('', 'app', 'app.db', 'app.db', 'app.db.pool.Cache'),
    level: one(...JBOSS_LEVELS.slice(1, -1)),
    message: one('ping', 'user {0} paid 42', "can't {1} {0}", 'a {} b', '{0,number} ping', "it's é", 'pin 1234 ping'),
    parameters: one([], ['Ann'], ['{0}', 'x']),
    bundle: seldom(fc.record({ name: one('messages'), text: one('Hello {0}', "ping's text") }), 5),
    thrown: one(undefined, SAMPLE_THROWN),
    source: one(undefined, { className: 'com.example.shop.Cart', method: 'add', file: 'Cart.java', line: 12 }),
    time: fc.record({
      millis: fc.integer({ min: 1.6e12, max: 1.7e12 }),
      nanos: one(0),
      zone: words('UTC Europe/Berlin America/New_York'),
    }),
  })
  .map(sampleRecord);

const CONVERSION = fc
  .tuple(
    one('', '', '', '7', '-7', '.3', '.-3', '-4.9', '4.-9', '-2.-5'),
    words(
      'c c{1} c{2} c{0} c{1.} c{1~.2} c{.} c{} c{2.0.*} c{99999999999} C C{1} C{1.} M F L l p P t t{ID} s s m m e E e{1} k n % ' +
        'd d{HH:mm:ss,SSS} d{EEE,dd-MMM-yy} d{XXX} d{u} z{UTC}%d z{Asia/Tokyo}%d K{level} K{level} K{BrightRed} K{no} K ' +
        'X X{key} x x{1} #{shop} #{none} #{none:a:b} #{none:} #{:a}',
    ),
    one('', '|', ' - '),
  )
  .map(([width, conversion, text]) => `%${width}${conversion}${text}`);

export const PATTERNS = fc
  .record({
    pattern: fc.array(CONVERSION, { minLength: 1, maxLength: 5 }).map((parts) => `${parts.join('')}.`),
    colors: seldom(words('info:blue,Error:CYAN 500:red,x,warn:none,fine:white: x all:red'), 1),
    record: RECORD,
  })
  .map(({ record, ...formatter }) => ({
    record,
    text: fileOf(
      ['logger.level=ALL', 'logger.handlers=A', 'handler.A.formatter=P'],
      bean('handler.A', '@FileHandler', { fileName: 'A' }),
      bean('formatter.P', '@PatternFormatter', formatter),
    ),
  }));

const SIMPLE_FILTER = words(
  'accept deny match("ping") match("^user.Ann") levels(INFO,WARN,FINE) levelRange[DEBUG,INFO) levelRange(INFO,FATAL] ' +
    'levelChange(WARN) levelChange(TRACE) substitute("p","pp") substituteAll("[0-9]","#") substitute("(.)i","$$1{0}") substitute("ping","$$2")',
);
const FILTER = fc.oneof(
  SIMPLE_FILTER,
  SIMPLE_FILTER.map((filter) => `not(${filter})`),
  fc.tuple(words('all any'), SIMPLE_FILTER, SIMPLE_FILTER).map(([word, a, b]) => `${word}(${a},${b})`),
);

function routes(version: number) {
  const filter = seldom(version === 3 ? fc.oneof(FILTER, FILTER, FILTER, words('YES NO')) : FILTER, 2);
  const common = { level: seldom(LEVEL), filter, enabled: seldom(one(false), 12) };
  const leaf = fc.record({ ...common, formatter: words('P P P P Q Q S X') });
  const logger = fc.record({
    level: seldom(LEVEL, 1),
    filter: seldom(filter, 1),
    handlers: seldom(words('A B W B,W'), 1),
    useParentHandlers: seldom(fc.boolean()),
  });
  return fc
    .record({
      root: fc.record({ level: words('ALL ALL INFO'), filter: seldom(filter, 1), handlers: words('A A,B W W,A A,W') }),
      app: logger,
      db: logger,
      hasParentFilters: fc.boolean(),
      leaves: fc.tuple(leaf, leaf, leaf),
      wrapper: fc.record(common),
      wrapperClass: words('@AsyncHandler @QueueHandler @DelayedHandler'),
      isChildless: seldom(one(true), 8),
      record: RECORD,
    })
    .map(({ root, app, db, hasParentFilters, leaves, wrapper, wrapperClass, isChildless, record }) => {
      const handler = (name: string, className: string, { enabled, ...own }, fileName?: string) => [
        ...bean(`handler.${name}`, className, { enabled, fileName }),
        ...lines(`handler.${name}`, own),
      ];
      const inherits = version === 3 && hasParentFilters && db.useParentHandlers !== undefined;
      const text = fileOf(
        'loggers=app,app.db',
        lines('logger', root),
        lines('logger.app', app),
        lines('logger.app.db', { ...db, useParentFilters: inherits || undefined }),
        ['A', 'B', 'C'].flatMap((name, index) => handler(name, '@FileHandler', leaves[index], name)),
        handler('W', wrapperClass, { ...wrapper, handlers: isChildless ? undefined : 'C' } as typeof wrapper),
        bean('formatter.P', '@PatternFormatter', { pattern: '%p [%c] %s%e%n' }),
        bean('formatter.Q', '@PatternFormatter', { pattern: '%p %k%n' }),
        ['formatter.S=java.util.logging.SimpleFormatter', 'formatter.X=java.util.logging.XMLFormatter'],
        version === 3 ? ['filter.YES=@AcceptAllFilter', 'filter.NO=@DenyAllFilter'] : [],
      );
      return { text, record };
    });
}

export const ROUTES = { 2: routes(2), 3: routes(3) };

const SIZE = { rotateSize: one(15, 25), maxBackupIndex: one(undefined, 0, 3) };
const PERIOD = {
  timeZone: seldom(one('Asia/Tokyo'), 1),
  suffix: one(undefined, '.yyyy-MM-dd', '.yyyy-MM-dd-HH.gz', '-yyyy-MM.zip', '.gz'),
};
const rotating = (className: string, values) => fc.tuple(one(className), fc.record<object>(values));

export const ROTATIONS = fc
  .oneof(
    rotating('@FileHandler', {}),
    rotating('@PeriodicRotatingFileHandler', PERIOD),
    rotating('@PeriodicRotatingFileHandler', { suffix: PERIOD.suffix, timeZone: PERIOD.timeZone }),
    rotating('@SizeRotatingFileHandler', { ...SIZE, suffix: one(undefined, '.gz', '.yyyy', '.yyyy.zip') }),
    rotating('@PeriodicSizeRotatingFileHandler', { ...SIZE, ...PERIOD }),
  )
  .map(([className, values]) =>
    fileOf(
      ['logger.handlers=A', 'handler.A.formatter=P'],
      bean('handler.A', className, { append: true, ...values, fileName: 'logs/app.log' }),
      bean('formatter.P', '@PatternFormatter', { pattern: '%s%n' }),
    ),
  );
