import type { LogCall } from '../../project/facts';
import type { Position, Range } from '../../protocol';

function isAfter(a: Position, b: Position): boolean {
  return a.line === b.line ? a.character > b.character : a.line > b.line;
}

/** Whether two ranges overlap or touch. */
export function meet(a: Range, b: Range): boolean {
  return !isAfter(a.start, b.end) && !isAfter(b.start, a.end);
}

/** The innermost call around a position, or else the first on its line. */
export function callNear(calls: readonly LogCall[], position: Position): LogCall | undefined {
  return (
    calls.findLast(({ place }) => meet(place.range, { start: position, end: position })) ??
    calls.find(({ place }) => place.range.start.line <= position.line && position.line <= place.range.end.line)
  );
}
