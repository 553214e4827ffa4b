/** What Java's two kinds of date pattern have in common, in the locale en_US. */
import { DAY_MILLIS, type ZonedTime } from './time';
import { padded } from './time-text';

/** The letters that are the same plain number in both kinds. */
export function plainNumber(letter: string, time: ZonedTime): number | undefined {
  switch (letter) {
    case 'D':
      return time.dayOfYear;
    case 'd':
      return time.day;
    case 'H':
      return time.hour;
    case 'k':
      return time.hour || 24;
    case 'K':
      return time.hour % 12;
    case 'h':
      return time.hour % 12 || 12;
    case 'm':
      return time.minute;
    case 's':
      return time.second;
    case 'w':
      return weekOf(time).week;
    case 'W':
      return Math.ceil((time.day + daysToSaturday(time)) / 7);
    default:
      return undefined;
  }
}

/** For `y`, or `Y` for the year that the week belongs to. */
export function yearText(letter: string, count: number, time: ZonedTime): string {
  const year = letter === 'Y' ? weekOf(time).year : time.year;
  return padded(count === 2 ? year % 100 : year, count);
}

/** American weeks end on Saturday and belong to the year of that day. */
function weekOf(time: ZonedTime): { year: number; week: number } {
  const saturday = Date.UTC(time.year, time.month - 1, time.day + daysToSaturday(time));
  const year = new Date(saturday).getUTCFullYear();
  return { year, week: Math.floor((saturday - Date.UTC(year, 0, 1)) / DAY_MILLIS / 7) + 1 };
}

function daysToSaturday(time: ZonedTime): number {
  return 6 - (time.dayOfWeek % 7);
}
