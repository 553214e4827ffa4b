/** The patterns of `java.time.format.DateTimeFormatter`, in the locale en_US. */
import { plainNumber, yearText } from './date-fields';
import { parseDatePattern, type DatePart } from './date-pattern';
import { MONTHS, WEEKDAYS, type ZonedTime } from './time';
import { offsetText, padded } from './time-text';

const QUARTERS = ['1st quarter', '2nd quarter', '3rd quarter', '4th quarter'];
const WIDEST_NUMBER = 19;
const NANO_DIGITS = 9;

/**
 * What `ofPattern` prints for a ZonedDateTime. Undefined if it rejects the pattern, and for padding, day periods, Julian
 * days and the full or generic names of zones.
 */
export function formatDateTime(pattern: string, time: ZonedTime): string | undefined {
  let openSections = 0;
  let output = '';
  for (const part of parseDatePattern(pattern)) {
    let text = partText(part, pattern, time);
    if (text === undefined) return undefined;
    if (part.kind === 'literal' && pattern[part.from] !== "'") {
      // A ZonedDateTime has every field, so optional sections are always printed.
      for (const character of text) {
        if (character === '[') openSections++;
        if ((character === ']' && --openSections < 0) || '{}#'.includes(character)) return undefined;
      }
      text = text.replace(/[[\]]/g, '');
    }
    output += text;
  }
  return output;
}

function partText(part: DatePart, pattern: string, time: ZonedTime): string | undefined {
  if (part.kind === 'field') return fieldText(part.letter, part.count, time);
  // Unlike SimpleDateFormat, it takes the first of three quotes to open a quotation.
  return part.isUnclosed || pattern.startsWith("'''", part.from) ? undefined : part.text;
}

function fieldText(letter: string, count: number, time: ZonedTime): string | undefined {
  const number = (value: number | undefined, widest: number): string | undefined =>
    value === undefined || count > widest ? undefined : padded(value, count);
  const name = (full = '', short = full.slice(0, 3), narrow = full.charAt(0)): string | undefined =>
    [short, short, short, full, narrow][count - 1];
  const secondOfDay = time.hour * 3600 + time.minute * 60 + time.second;
  const quarter = Math.ceil(time.month / 3);
  switch (letter) {
    case 'G':
      return name('Anno Domini', 'AD');
    case 'u':
    case 'y':
    case 'Y':
      // What wider years give depends on the JDK.
      return count > 10 ? undefined : yearText(letter, count, time);
    case 'Q':
    case 'q':
      return number(quarter, 2) ?? name(QUARTERS[quarter - 1], `Q${quarter}`);
    case 'M':
    case 'L':
      return number(time.month, 2) ?? name(MONTHS[time.month - 1]);
    case 'E':
      return name(WEEKDAYS[time.dayOfWeek - 1]);
    case 'e':
    case 'c':
      if (count > 2) return name(WEEKDAYS[time.dayOfWeek - 1]);
      return number((time.dayOfWeek % 7) + 1, letter === 'e' ? 2 : 1);
    case 'a':
      return [time.hour < 12 ? 'AM' : 'PM'][count - 1];
    case 'S':
      return count > NANO_DIGITS ? undefined : padded(time.nano, NANO_DIGITS).slice(0, count);
    case 'n':
      return number(time.nano, WIDEST_NUMBER);
    case 'N':
      return number(secondOfDay * 1e9 + time.nano, WIDEST_NUMBER);
    case 'A':
      return number(secondOfDay * 1000 + Math.floor(time.nano / 1e6), WIDEST_NUMBER);
    case 'D':
      return number(time.dayOfYear, 3);
    case 'W':
      return number(plainNumber(letter, time), 1);
    default:
      return number(plainNumber(letter, time), 2) ?? zoneText(letter, count, time);
  }
}

function zoneText(letter: string, count: number, time: ZonedTime): string | undefined {
  if (letter === 'V') return count === 2 ? time.zoneId : undefined;
  if (letter === 'z') return count < 4 ? time.zoneName : undefined;
  if (time.offsetSeconds % 60 !== 0) return undefined;

  const isZero = time.offsetSeconds === 0;
  const basic = offsetText(time, '');
  const extended = offsetText(time, ':');
  const iso = [basic.replace(/00$/, ''), basic, extended, basic, extended][count - 1];
  const localized = isZero ? 'GMT' : `GMT${extended}`;
  switch (letter) {
    case 'x':
      return iso;
    case 'X':
      return iso && isZero ? 'Z' : iso;
    case 'Z':
      return [basic, basic, basic, localized, isZero ? 'Z' : extended][count - 1];
    case 'O':
      if (count === 1) return localized.replace(/(?<=[+-])0|:00$/g, '');
      return count === 4 ? localized : undefined;
    default:
      return undefined;
  }
}
