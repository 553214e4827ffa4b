/** Files that are within the limits, and built to find quadratic loops, backtracking and recursion. */
import { MOST_HANDLERS } from '../../../shared/text/limits';

const times = (amount: number, part: (index: number) => string, separator = '\n'): string =>
  Array.from({ length: amount }, (_, index) => part(index)).join(separator);

const JDK = 'java.util.logging';
const JBOSS = 'org.jboss.logmanager';

/** What each runtime needs to write to the console, and how it spells its keys. */
const DIALECTS = {
  jul: {
    list: 'handlers',
    prefix: '',
    format: `${JDK}.SimpleFormatter.format`,
    head: `handlers=${JDK}.ConsoleHandler`,
  },
  juli: {
    list: 'handlers',
    prefix: '',
    format: '1a.org.apache.juli.FileHandler.directory',
    head: 'handlers=1a.org.apache.juli.FileHandler',
  },
  glassfish: {
    list: 'handlers',
    prefix: '',
    format: `${JDK}.SimpleFormatter.format`,
    head: `handlers=org.glassfish.main.jul.handler.GlassFishLogHandler,${JDK}.ConsoleHandler`,
  },
  jboss: {
    list: 'logger.handlers',
    prefix: 'logger.',
    format: 'formatter.F.pattern',
    head: `logger.handlers=C\nhandler.C=${JBOSS}.handlers.ConsoleHandler\nhandler.C.formatter=F\nformatter.F=${JBOSS}.formatters.PatternFormatter\nformatter.F.properties=pattern`,
  },
};

export const RUNTIME_IDS = Object.keys(DIALECTS) as (keyof typeof DIALECTS)[];

export function hostileFiles(runtime: keyof typeof DIALECTS, size: number): [name: string, text: () => string][] {
  const { list, prefix, format, head } = DIALECTS[runtime];
  const isJboss = runtime === 'jboss';
  const loggers = (amount: number, name: (index: number) => string, rest: (index: number) => string): string =>
    (isJboss ? `loggers=${times(amount, name, ',')}\n` : '') + times(amount, (i) => `${prefix}${name(i)}.${rest(i)}`);
  const name = (index: number): string => `app.n${index}`;
  const inValues = (text: string): string =>
    [format, `${prefix}a.level`, `${JDK}.FileHandler.pattern`, `${JDK}.ConsoleHandler.formatter`, 'handler.C.filter']
      .map((key) => `${key}=${text}`)
      .join('\n');
  const runs = [' ', '%', '\\\\', '${', '{', '"', 'é', '0', 'a.', '#', '/', '%d{', 'not(', '%1$'];

  const bodies: Record<string, () => string> = {
    'sound levels': () => loggers(size, name, () => 'level=FINE'),
    'wrong levels': () => loggers(size, name, () => 'level=fine'),
    'quoted levels with comments': () => loggers(size / 2, name, () => 'level="FINE" # why'),
    'duplicate keys': () => times(size, () => `${prefix}a.level=FINE`),
    'conflicting keys': () => times(size, (i) => `${prefix}a.level=${i}`),
    'stray keys': () => times(size, (i) => `${prefix}app.n${i}.levle=FINE`),
    'keys without a suffix': () => times(size, (i) => `app.n${i}=FINE`),
    'unlisted loggers': () => times(size, (i) => `logger.app.n${i}.level=FINE`),
    'unused handlers': () =>
      times(size, (i) =>
        isJboss ? `handler.H${i}=${JBOSS}.handlers.FileHandler` : `${i}a.${JDK}.FileHandler.limit=x`,
      ),
    'unknown handlers in one list': () => `${list}=${times(MOST_HANDLERS, (i) => `x.H${i}`, ',')}`,
    'one handler all through a list': () =>
      `${list}=${times(MOST_HANDLERS, () => (isJboss ? 'C' : `${JDK}.ConsoleHandler`), ',')}`,
    'prefixed handlers in one list': () =>
      `${list}=${times(MOST_HANDLERS, (i) => `${i}a.org.apache.juli.FileHandler`, ',')}`,
    'many handlers over many loggers': () =>
      `${list}=${times(MOST_HANDLERS, (i) => (isJboss ? 'C' : `${runtime === 'juli' ? `${i}a.` : ''}${JDK}.ConsoleHandler`), ',')}\n${loggers(size, name, () => 'level=FINE')}`,
    'a handler on every logger': () => loggers(size, name, () => `handlers=${isJboss ? 'C' : `${JDK}.ConsoleHandler`}`),
    'loggers cut off from their parents': () => loggers(size, name, () => 'useParentHandlers=false'),
    'deep names': () =>
      loggers(
        size / 10,
        (i) => `n${i}${'.a'.repeat(95)}`,
        () => 'level=FINE',
      ),
    'continuation lines': () => `${format}=${times(size * 2, () => 'a,\\')}\n`,
    'broken continuations': () => times(size, (i) => `a${i}.handlers=b,\\ `),
    'malformed escapes': () => times(size, (i) => `a${i}=\\u12`),
    'misread names': () =>
      loggers(
        size,
        (i) => `é${i}`,
        () => 'level=FINE',
      ),
    'suppression comments': () => `${times(size, (i) => `# logwright-disable-next-line r${i}`)}\na.level=x`,
    'nested filters': () => `handler.C.filter=${'not('.repeat(size / 2)}accept${')'.repeat(size / 2)}`,
    'a chain of handlers': () =>
      `${list}=H0\n${times(size / 2, (i) => `handler.H${i}=${JBOSS}.handlers.AsyncHandler\nhandler.H${i}.handlers=H${i + 1}`)}`,
    'names of the object prototype': () =>
      ['__proto__', 'constructor', 'toString']
        .map(
          (word) =>
            `# logwright-disable ${word}\nloggers=${word}\n${prefix}${word}.level=${word}\n${prefix}${word}.handlers=${word}\nhandler.${word}=${word}\nhandler.C.${word}=\${${word}}\n${word}=${word}\n${JDK}.ConsoleHandler.${word}=1\n${inValues(word)}`,
        )
        .join('\n'),
    ...Object.fromEntries(runs.map((run) => [`values full of ${run}`, () => inValues(`x${run.repeat(size * 2)}x`)])),
  };
  return Object.entries(bodies).map(([title, body]) => [title, () => `${head}\n${body()}\n`]);
}
