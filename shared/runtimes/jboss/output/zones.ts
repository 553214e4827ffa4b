import type { Moment } from '../../../logging/record';

/** The moment in the zone that `TimeZone.getTimeZone` finds. Undefined for ids other than UTC, GMT and regions. */
export function inZone(time: Moment, id: string | undefined): Moment | undefined {
  if (id === undefined) return time;
  if (id === 'UTC' || id === 'GMT') return { ...time, zone: id };
  try {
    const { timeZone } = new Intl.DateTimeFormat('en-US', { timeZone: id }).resolvedOptions();
    // Intl ignores case, where Java falls back on GMT.
    const differsInCase = timeZone !== id && timeZone.toLowerCase() === id.toLowerCase();
    return /^[A-Z]\w+\/[A-Z]/.test(id) && !differsInCase ? { ...time, zone: id } : undefined;
  } catch {
    return undefined;
  }
}
