import type { Position, Range } from '../../protocol';

function isAfter(a: Position, b: Position): boolean {
  return a.line === b.line ? a.character > b.character : a.line > b.line;
}

/** Whether two ranges overlap or touch. */
export function meet(a: Range, b: Range): boolean {
  return !isAfter(a.start, b.end) && !isAfter(b.start, a.end);
}
