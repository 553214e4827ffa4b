/** How the classes of `java.time` print themselves. */
import type { ZonedTime } from './time';

export function padded(value: number, digits: number): string {
  return String(value).padStart(digits, '0');
}

/** As in `+0100`, or `+01:00` with a colon between. */
export function offsetText({ offsetSeconds }: ZonedTime, between = ''): string {
  const minutes = Math.floor(Math.abs(offsetSeconds) / 60);
  return `${offsetSeconds < 0 ? '-' : '+'}${padded(Math.floor(minutes / 60), 2)}${between}${padded(minutes % 60, 2)}`;
}

export function isoDate({ year, month, day }: ZonedTime): string {
  return `${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}`;
}

/** Down to the second. */
export function isoLocal(time: ZonedTime): string {
  return `${isoDate(time)}T${[time.hour, time.minute, time.second].map((field) => padded(field, 2)).join(':')}`;
}

/** `Instant.toString`. */
export function isoInstant({ epochMillis, nano }: ZonedTime): string {
  return new Date(epochMillis).toISOString().replace(/\.\d+/, fraction(nano));
}

/** `ZonedDateTime.toString`. */
export function isoZoned(time: ZonedTime): string {
  const local = (isoLocal(time) + fraction(time.nano)).replace(/:00$/, '');
  return `${local}${time.offsetSeconds === 0 ? 'Z' : offsetText(time, ':')}[${time.zoneId}]`;
}

/** In as few groups of three digits as will do. */
function fraction(nano: number): string {
  return nano === 0 ? '' : `.${padded(nano, 9).replace(/(000)+$/, '')}`;
}

/** `String.hashCode`. */
export function hashOf(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

/** `ZonedDateTime.hashCode`, which `%h` prints. */
export function hashOfTime(time: ZonedTime): number {
  const { year, month, day, hour, minute, second, nano, offsetSeconds } = time;
  const date = (year & ~2047) ^ (year * 2048 + month * 64 + day);
  const nanoOfDay = (hour * 3600 + minute * 60 + second) * 1e9 + nano;
  const zone = hashOf(time.zoneId);
  return date ^ nanoOfDay ^ (nanoOfDay / 2 ** 32) ^ offsetSeconds ^ ((zone << 3) | (zone >>> 29));
}
