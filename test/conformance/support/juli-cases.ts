/** Files for JULI. Every path in them is relative, so that they write only to the probe's scratch folder. */
import fc from 'fast-check';
import { expandJuli } from '../../support/juli';

export interface JuliCase {
  readonly file: string;
  readonly logger: string;
}

export const SYSTEM_PROPERTIES = { lvl: 'FINE', base: 'elsewhere', h: expandJuli('CH') };

const LEVELS = ['FINE', 'FINE␣', 'SEVERE', 'OFF', 'ALL', '500', 'DEBUG', 'fine', '', '"FINE"', 'FINE # why'];
const VARIABLES = ['${lvl}', '${nope}', '${nope:-FINE}', '${lvl:-INFO}', '${env.lvl}', '${}', '${lvl', '${lvl}ST'];
const BOOLEANS = ['true', 'TRUE', 'true␣', 'false', '1', 'yes', ''];
const FORMATTERS = [
  'SF',
  'OL',
  'OL␣',
  'JS',
  'org.apache.juli.VerbatimFormatter',
  'org.apache.juli.Nope',
  'java.util.logging.ErrorManager',
  '',
];
const TIME_FORMATS = ['HH:mm', 'HH:mm:ss.SSS', "yyyy'T'HH", 'yyyy-MM-ddTHH:mm', "HH'", 'XXXX', 'ss,SSS Z', ''];

const FILE_KEYS = {
  level: [...LEVELS, ...VARIABLES],
  directory: ['out', '${base}/x/y', '${nope}/logs', '"logs"', 'out␣'],
  prefix: ['app', 'app.', '', '${classloader.webappName}.'],
  suffix: ['.txt', 'txt', ''],
  rotatable: BOOLEANS,
  maxDays: ['7', '7␣', '7d', '0', '-3', '7 # week'],
  bufferSize: ['8192', '0', '8k'],
  encoding: ['UTF-8', 'utf8␣', 'UTF_8', 'no such', ''],
  formatter: FORMATTERS,
  filter: ['fixtures.PlainFilter', 'org.apache.juli.Nope', 'SF'],
  limit: ['1000'],
};
const CONSOLE_KEYS = { level: FILE_KEYS.level, formatter: FORMATTERS, encoding: FILE_KEYS.encoding };

const variants = (start: string, values: readonly string[]) => values.map((value) => `${start}=${value}`);
const keysOf = (id: string, keys: Record<string, readonly string[]>) =>
  Object.entries(keys).flatMap(([key, values]) => variants(`${id}.${key}`, values));

const WRITTEN = [
  ...variants('handlers=CH ¶ app.level', [...LEVELS, ...VARIABLES]),
  ...variants('handlers=CH ¶ .level', LEVELS),
  ...keysOf('handlers=CH ¶ CH', CONSOLE_KEYS),
  ...keysOf('handlers=1a.JF ¶ 1a.JF', FILE_KEYS),
  ...keysOf('handlers=1a.JA ¶ JA', FILE_KEYS),
  ...['CH ¶ CH.formatter=OL', '1a.JF', '1a.JF ¶ JF.formatter=JS', '1a.JF ¶ JF.formatter=SF'].flatMap((start) => [
    ...variants(`handlers=${start} ¶ OL.timeFormat`, TIME_FORMATS),
    ...variants(`handlers=${start} ¶ 1a.JS.timeFormat`, TIME_FORMATS),
  ]),
  ...variants('handlers=CH,1a.JF ¶ .handlers=CH ¶ app.handlers=1a.JF ¶ app.useParentHandlers', BOOLEANS),
  ...variants('handlers', ['CH 1a.JF', 'CH # x', 'CH,CH', 'a.JF', '1my.app.JF', '${h}', ',CH,,', '1.CH', 'CH;JF']),
  ...variants('handlers=CH,1a.JF ¶ .handlers', ['', 'CH', 'CH,CH', 'CH 1a.JF', '1a.JA', '${h}', 'JF']),
  ...variants('handlers=CH,1a.JF ¶ app.handlers', ['', 'CH', '1a.JF', '1a.JA', '2b.JF, CH']),
  '',
  '.handlers=CH',
  'app.level=FINE',
  'handlers=CH ¶ app.level=INFO ¶ app.useParentHandlers=false',
  'handlers=CH ¶ ${n}.level=FINE ¶ app.*.level=FINE ¶ global.level=FINE ¶ config=fixtures.PlainFilter',
  'handlers=fixtures.PlainHandler ¶ fixtures.PlainHandler.level=SEVERE',
  'handlers=1a.JF ¶ 2a.JF.prefix=a.',
  'handlers=1a.JA ¶ 1a.JF.prefix=a. ¶ JF.level=SEVERE',
  'handlers=1a.JF,2b.JF ¶ JF.level=SEVERE ¶ 2b.JF.level=FINE',
  'handlers=1a.CH,2b.CH,CH ¶ 1a.SF.format=A%5$s ¶ 2b.SF.format=%d ¶ SF.format=C%5$s',
  'handlers=CH,1b.org.apache.juli.Nope ¶ 1b.app.level=SEVERE ¶ app.level=FINE',
  'handlers=CH,1b.org.apache.juli.Nope ¶ 1b..level=SEVERE ¶ 1b..handlers=CH',
  'handlers=1b.org.apache.juli.Nope,CH ¶ 1b.app.level=SEVERE',
  'handlers=1a.FH ¶ 1a.FH.directory=out ¶ 1a.FH.prefix=a.',
  'handlers=1a.FH ¶ 1a.FH.pattern=${base}.log ¶ FH.formatter=OL',
  'handlers=1a.MH ¶ 1a.MH.target=JF ¶ 1a.JF.prefix=a. ¶ JF.level=FINE',
  'handlers=1a.MH,CH ¶ MH.target=JF ¶ 1a.JF.level=DEBUG',
  'handlers=MH,CH',
  'handlers=CH ¶ .handlers=CH ¶ .level=DEBUG',
  'handlers=CH ¶ app.level=FINE ¶ x=C:\\users ¶ app.cart.level=OFF',
  'handlers=CH ¶ .handlers=CH ¶ .level=FINE ¶ x=C:\\users',
  '\ufeffhandlers=CH',
];

export const WRITTEN_CASES: readonly JuliCase[] = [
  ...WRITTEN.map((file) => ({ file: expandJuli(file), logger: 'app.cart' })),
  { file: expandJuli('handlers=CH ¶ x.[Catalina].[/shop].level=FINE'), logger: 'x.[Catalina].[/shop].[default]' },
];

const IDS = ['CH', '1a.CH', 'JF', '1a.JF', '2b.JF', '1a.JA', '2b.JA'];
const LOGGERS = ['', 'app', 'app.cart', 'app.cart.Line', 'app.[/x]', 'ap'];

export function generatedCases(): fc.Arbitrary<JuliCase> {
  const oneOf = (choices: readonly string[]) => fc.constantFrom(...choices);
  const list = (least: number) =>
    fc
      .tuple(
        fc.array(oneOf([...IDS, ...IDS, '1a.org.apache.juli.Nope', 'a.JF', '${h}', '']), {
          minLength: least,
          maxLength: 5,
        }),
        oneOf([',', ', ', ', ', ' ,\\\n  ']),
      )
      .map(([names, separator]) => names.join(separator));
  const logger = oneOf([...LOGGERS, ...LOGGERS, '1a.app']);
  const line = fc.oneof(
    fc.tuple(logger, oneOf(FILE_KEYS.level)).map(([name, level]) => `${name}.level=${level}`),
    fc.tuple(logger, list(0)).map(([name, names]) => `${name}.handlers = ${names}`),
    fc.tuple(logger, oneOf(BOOLEANS)).map(([name, value]) => `${name}.useParentHandlers:${value}`),
    { weight: 4, arbitrary: oneOf(IDS.flatMap((id) => keysOf(id, id.endsWith('CH') ? CONSOLE_KEYS : FILE_KEYS))) },
    oneOf(['OL', '1a.OL', '2b.JS'].flatMap((id) => variants(`${id}.timeFormat`, TIME_FORMATS))),
  );
  return fc
    .tuple(list(2), fc.array(line, { maxLength: 20, size: 'max' }), oneOf(LOGGERS))
    .map(([declared, lines, name]) => ({
      file: expandJuli([`handlers=${declared}`, ...lines].join('\n')),
      logger: name,
    }));
}
