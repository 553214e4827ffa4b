/** What `String.format` makes of strings and a ZonedDateTime, in an English locale. */
import { parsePrintf, type PrintfPart, type Specifier } from './printf';
import { MONTHS, WEEKDAYS, type ZonedTime } from './time';
import { hashOf, hashOfTime, isoZoned, offsetText, padded } from './time-text';

export type PrintfArgument = string | ZonedTime;

/** In characters. A width can ask for gigabytes. */
export const LONGEST_OUTPUT = 1_000_000;

/** Undefined where Java throws, for a zone's name that is not known, and for more than `LONGEST_OUTPUT` characters. */
export function formatPrintf(format: string, args: readonly PrintfArgument[]): string | undefined {
  let output = '';
  for (const part of parsePrintf(format)) {
    const text = textOf(part, args);
    if (text === undefined || output.length + text.length > LONGEST_OUTPUT) return undefined;
    output += text;
  }
  return output;
}

function textOf(part: PrintfPart, args: readonly PrintfArgument[]): string | undefined {
  if (part.kind !== 'specifier') return part.kind === 'text' ? part.text : undefined;
  const { flags, width = 0, precision, upperCase } = part;
  const cut = convert(part, args)?.slice(0, precision);
  if (cut === undefined || width > LONGEST_OUTPUT) return undefined;
  const text = upperCase ? cut.toUpperCase() : cut;
  return flags.includes('-') ? text.padEnd(width) : text.padStart(width);
}

function convert(
  { argument, conversion, flags, timeField = '' }: Specifier,
  args: readonly PrintfArgument[],
): string | undefined {
  if (argument === undefined) return conversion === 'n' ? '\n' : '%';
  const value = args[argument - 1];
  if (value === undefined || flags.includes('#')) return undefined;
  switch (conversion) {
    case 's':
      return typeof value === 'string' ? value : isoZoned(value);
    case 'b':
      return 'true';
    case 'h':
      return ((typeof value === 'string' ? hashOf(value) : hashOfTime(value)) >>> 0).toString(16);
    case 't':
      return typeof value === 'string' ? undefined : TIME_TEXTS[timeField]?.(value);
    default:
      return undefined;
  }
}

const composite = (format: string) => (time: ZonedTime) => formatPrintf(format, [time]);
const clockHour = ({ hour }: ZonedTime): number => hour % 12 || 12;

const TIME_TEXTS: Readonly<Record<string, (time: ZonedTime) => string | undefined>> = {
  Y: ({ year }) => padded(year, 4),
  y: ({ year }) => padded(year % 100, 2),
  C: ({ year }) => padded(Math.floor(year / 100), 2),
  m: ({ month }) => padded(month, 2),
  B: ({ month }) => MONTHS[month - 1],
  b: ({ month }) => MONTHS[month - 1]?.slice(0, 3),
  h: composite('%tb'),
  d: ({ day }) => padded(day, 2),
  e: ({ day }) => String(day),
  j: ({ dayOfYear }) => padded(dayOfYear, 3),
  A: ({ dayOfWeek }) => WEEKDAYS[dayOfWeek - 1],
  a: ({ dayOfWeek }) => WEEKDAYS[dayOfWeek - 1]?.slice(0, 3),
  H: ({ hour }) => padded(hour, 2),
  k: ({ hour }) => String(hour),
  I: (time) => padded(clockHour(time), 2),
  l: (time) => String(clockHour(time)),
  M: ({ minute }) => padded(minute, 2),
  S: ({ second }) => padded(second, 2),
  L: ({ nano }) => padded(nano, 9).slice(0, 3),
  N: ({ nano }) => padded(nano, 9),
  p: ({ hour }) => (hour < 12 ? 'am' : 'pm'),
  z: (time) => offsetText(time),
  Z: ({ zoneName }) => zoneName,
  s: ({ epochMillis }) => String(Math.floor(epochMillis / 1000)),
  Q: ({ epochMillis }) => String(epochMillis),
  F: composite('%tY-%<tm-%<td'),
  D: composite('%tm/%<td/%<ty'),
  R: composite('%tH:%<tM'),
  T: composite('%tR:%<tS'),
  r: composite('%tI:%<tM:%<tS %<Tp'),
  c: composite('%ta %<tb %<td %<tT %<tZ %<tY'),
};
