/** An instant as the calendar and clock of a time zone show it. */
import { abbreviationOf } from './zone-names';

export interface ZonedTime {
  readonly year: number;
  /** From 1 for January. */
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** Of the second. */
  readonly nano: number;
  /** From 1 for Monday. */
  readonly dayOfWeek: number;
  readonly dayOfYear: number;
  readonly epochMillis: number;
  readonly offsetSeconds: number;
  readonly zoneId: string;
  /** As Java abbreviates it in English. Undefined where that is not known. */
  readonly zoneName: string | undefined;
}

export const MONTHS: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');

/** From Monday, so a time's is `WEEKDAYS[dayOfWeek - 1]`. */
export const WEEKDAYS: readonly string[] = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

export const DAY_MILLIS = 86_400_000;

/** `nanos` are those below a millisecond. Throws a RangeError if there is no such zone. */
export function zoned(moment: { readonly millis: number; readonly nanos: number; readonly zone: string }): ZonedTime {
  const { millis, nanos, zone } = moment;
  const offsetSeconds = offsetAt(millis, zone);
  const local = new Date(millis + offsetSeconds * 1000);
  const year = local.getUTCFullYear();
  return {
    year,
    month: local.getUTCMonth() + 1,
    day: local.getUTCDate(),
    hour: local.getUTCHours(),
    minute: local.getUTCMinutes(),
    second: local.getUTCSeconds(),
    nano: local.getUTCMilliseconds() * 1_000_000 + nanos,
    dayOfWeek: local.getUTCDay() || 7,
    dayOfYear: Math.floor((local.getTime() - Date.UTC(year, 0, 1)) / DAY_MILLIS) + 1,
    epochMillis: millis,
    offsetSeconds,
    zoneId: zone,
    get zoneName() {
      return zone === 'UTC' ? zone : abbreviationOf(zone, zoneText(millis, zone, 'long'));
    },
  };
}

function offsetAt(millis: number, zone: string): number {
  if (zone === 'UTC') return 0;
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+-])(\d+):(\d+)(?::(\d+))?/.exec(zoneText(millis, zone, 'longOffset')) ?? [];
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign === '-' ? -size : size;
}

/** Each takes milliseconds to make, and the first loads ICU's data. */
const formats = new Map<string, Intl.DateTimeFormat>();

function zoneText(millis: number, timeZone: string, timeZoneName: 'long' | 'longOffset'): string {
  const key = `${timeZoneName} ${timeZone}`;
  const format = formats.get(key) ?? new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName });
  formats.set(key, format);
  return format.formatToParts(millis).find((part) => part.type === 'timeZoneName')?.value ?? '';
}
