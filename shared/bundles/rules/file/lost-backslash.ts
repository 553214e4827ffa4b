import { doubleBackslashes, strayBackslashes } from '../../../rules/backslashes';
import { unsafeFix, type Rule } from '../../../rules/rule';
import { quote } from '../../../text/prose';
import { insert, remove, type Span } from '../../../text/span';
import type { Bundle } from '../../model';

const WINDOWS_PATH = /(?<![\p{L}\d\\'’])[A-Z]\\?:\\\S*/gu;
/** Unlike `Plan B:\n`. */
const CLEARLY_A_PATH = /^[CD]\\?:\\[a-z]{3}|(?<!\\)\\(?![ntru])[a-zA-Z\d]/;
const NO_ESCAPE = /\\(?:([a-eg-mo-qsv-zA-Z])|[^])/g;

export const lostBackslash: Rule<Bundle> = {
  name: 'lost-backslash',
  severity: 'warning',
  description:
    'A single backslash in a Windows path in a message. It vanishes, or turns the next letter into a tab or a line break. Before a letter outside a path it is only info.',
  example: { bad: 'hint=Look in C:\\temp\\new', good: 'hint=Look in C:\\\\temp\\\\new' },
  *check({ document }) {
    for (const { value } of document.entriesInForce) {
      if (value.isVerbatim) continue;
      const written = document.written(value);
      const spanOf = ({ index, 0: text }: RegExpExecArray): Span => ({
        start: value.start + index,
        end: value.start + index + text.length,
      });
      const candidates = written.includes(':\\') ? [...written.matchAll(WINDOWS_PATH)] : [];
      const paths = candidates.filter(([path]) => CLEARLY_A_PATH.test(path)).map(spanOf);
      for (const path of paths) {
        if (
          strayBackslashes(document, path).length === 0 ||
          /\\u(?![\da-f]{4})/i.test(document.written(path).replace(/\\[\\U]/g, ''))
        )
          continue;
        const read = value.text.slice(value.indexAt(path.start), value.indexAt(path.end));
        yield {
          span: path,
          message: `Backslashes start escapes, so Java reads this path as ${quote(read)}. Write \\\\ for each.`,
          fixes: () => [unsafeFix('Double the backslashes', ...doubleBackslashes(document, path))],
        };
      }
      if (paths.length > 0 || !/\\[^untr]/.test(written)) continue;
      for (const match of written.matchAll(NO_ESCAPE)) {
        if (!match[1]) continue;
        const span = spanOf(match);
        yield {
          span,
          severity: 'info',
          message: `${match[0]} is no escape, so Java drops the backslash. Write \\\\ to print one.`,
          fixes: () => [
            unsafeFix('Double the backslash', insert(span.start, '\\')),
            unsafeFix('Remove the backslash', remove({ start: span.start, end: span.start + 1 })),
          ],
        };
      }
    }
  },
};
