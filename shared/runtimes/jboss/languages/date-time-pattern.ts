/** Date patterns. Version 2 gives them to SimpleDateFormat, and version 3 to the stricter DateTimeFormatter. */
import { datePatternFault, parseDatePattern, type DateField } from '../../../formats/date-pattern';
import { faultAt, type Fault, type Version } from './fault';

const upTo = (most: number): number[] => Array.from({ length: most }, (_, index) => index + 1);

/** How often DateTimeFormatter lets each letter stand in a row. */
const REPEATS: readonly (readonly [letters: string, counts: readonly number[]])[] = [
  ['FaW', [1]],
  ['dhHkKmsw', upTo(2)],
  ['D', upTo(3)],
  ['z', upTo(4)],
  ['GMLQqEeZXx', upTo(5)],
  ['S', upTo(9)],
  ['uyAnNg', upTo(19)],
  ['c', [1, 3, 4, 5]],
  ['B', [1, 4, 5]],
  ['vO', [1, 4]],
  ['V', [2]],
];

export function dateFault(text: string, version: Version): Fault | undefined {
  return version === 2 ? datePatternFault(text) : dateTimePatternFault(text);
}

function dateTimePatternFault(text: string): Fault | undefined {
  let openSections = 0;
  for (const part of parseDatePattern(text)) {
    if (part.kind === 'field') {
      const reason = fieldFault(part, text.charAt(part.to));
      if (reason) return faultAt(part, reason);
    } else if (part.isUnclosed) {
      return faultAt(part, 'the quotation is never closed');
    } else if (text[part.from] !== "'") {
      for (const { index, 0: char } of part.text.matchAll(/[[\]{}#]/g)) {
        const extent = { from: part.from + index, to: part.from + index + 1 };
        if (char === '[') openSections++;
        else if (char !== ']') return faultAt(extent, `${char} is reserved`);
        else if (--openSections < 0) return faultAt(extent, '] closes no optional section');
      }
    }
  }
  return undefined;
}

function fieldFault({ letter, count }: DateField, next: string): string | undefined {
  if (letter === 'p') return /[A-Za-z]/.test(next) ? undefined : 'p has no field after it to pad';
  if (letter === 'Y') return undefined;
  const counts = REPEATS.find(([letters]) => letters.includes(letter))?.[1];
  if (!counts) return `${letter} is not a pattern letter`;
  if (counts.includes(count)) return undefined;
  return `${letter} cannot stand ${count === 1 ? 'alone' : `${count} times in a row`}`;
}
