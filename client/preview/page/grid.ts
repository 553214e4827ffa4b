/** The grid of loggers by levels, with the keys of an ARIA grid. Selection follows the focus. */
import type { GridCell, GridView, Outcome, RecordView } from '../../../shared/protocol';
import { element, send } from './dom';
import { handlerMark } from './marks';

const MOST_MARKS = 3;
const MOST_IN_LEGEND = 26;
const PAGE_ROWS = 10;

const WORDS: Readonly<Record<Outcome, string>> = {
  written: 'written by',
  doubled: 'written more than once, by',
  unknown: 'may be written by',
  held: 'held back',
  dropped: 'dropped',
};
const SIGNS: Partial<Record<Outcome, string>> = { dropped: '–', held: 'held' };

export function drawGrid(grid: GridView, record: RecordView): HTMLElement {
  const { levels, rows } = grid;
  const cells = rows.map((row) =>
    row.cells.map((cell, column) => drawCell(grid, cell, `${row.label}, ${levels[column] ?? ''}`)),
  );
  let row = Math.max(
    rows.findIndex(({ logger }) => logger === record.logger),
    0,
  );
  let column = levels.indexOf(record.level.toUpperCase());
  cells[row]?.[column]?.setAttribute('aria-selected', 'true');
  column = Math.max(column, 0);
  cells[row]?.[column]?.setAttribute('tabindex', '0');

  const pick = (toRow: number, toColumn: number): void => {
    mark(cells[row]?.[column], false);
    row = Math.min(Math.max(toRow, 0), rows.length - 1);
    column = Math.min(Math.max(toColumn, 0), levels.length - 1);
    mark(cells[row]?.[column], true);
    cells[row]?.[column]?.focus();
    send({ type: 'pick', logger: rows[row]?.logger ?? '', level: levels[column] ?? '' });
  };
  cells.forEach((line, y) => line.forEach((cell, x) => cell.addEventListener('click', () => pick(y, x))));

  const headings = ['Logger', ...levels].map((text) => element('th', { role: 'columnheader', scope: 'col' }, [text]));
  const lines = rows.map(({ label }, index) =>
    element('tr', { role: 'row' }, [
      element('th', { role: 'rowheader', scope: 'row' }, [label]),
      ...(cells[index] ?? []),
    ]),
  );
  const table = element(
    'table',
    { role: 'grid', 'aria-label': 'Handlers reached, by logger and level', 'aria-readonly': 'true' },
    [element('thead', {}, [element('tr', { role: 'row' }, headings)]), element('tbody', {}, lines)],
  );
  table.addEventListener('keydown', (event) => {
    const target = targetOf(event, row, column);
    if (!target) return;
    event.preventDefault();
    event.stopPropagation();
    pick(...target);
  });
  return table;
}

export function drawLegend({ handlers, omitted }: GridView): HTMLElement {
  const item = (sign: Node | string, meaning: string): HTMLElement =>
    element('li', {}, [element('b', {}, [sign]), meaning]);
  return element('ul', { class: 'legend', 'aria-label': 'Legend' }, [
    ...handlers.slice(0, MOST_IN_LEGEND).map((label, index) => item(handlerMark(index), label)),
    item('–', 'dropped'),
    item('×2', 'twice'),
    item('?', 'depends on code'),
    omitted > 0 &&
      element('li', { class: 'omitted' }, [`${omitted.toLocaleString('en')} more not shown. Filter to find a logger.`]),
  ]);
}

function mark(cell: HTMLElement | undefined, isPicked: boolean): void {
  cell?.setAttribute('aria-selected', String(isPicked));
  cell?.setAttribute('tabindex', isPicked ? '0' : '-1');
}

function targetOf(
  { key, ctrlKey, metaKey, altKey }: KeyboardEvent,
  row: number,
  column: number,
): [number, number] | undefined {
  if (ctrlKey || metaKey) return key === 'Home' ? [0, 0] : key === 'End' ? [Infinity, Infinity] : undefined;
  const targets: Partial<Record<string, [number, number]>> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    PageUp: [row - PAGE_ROWS, column],
    PageDown: [row + PAGE_ROWS, column],
    Home: [row, 0],
    End: [row, Infinity],
    Enter: [row, column],
    ' ': [row, column],
  };
  return altKey ? undefined : targets[key];
}

function drawCell(grid: GridView, { outcome, handlers }: GridCell, place: string): HTMLElement {
  const times = new Map<number, number>();
  for (const handler of handlers) times.set(handler, (times.get(handler) ?? 0) + 1);
  const shown = [...times].slice(0, MOST_MARKS);
  const more = times.size > shown.length ? `+${times.size - shown.length}` : '';
  const names = shown.map(([handler]) => grid.handlers[handler]).join(', ');
  const title = `${place}: ${WORDS[outcome]} ${names} ${more}`.trim();
  return element(
    'td',
    { role: 'gridcell', class: outcome, tabindex: '-1', 'aria-selected': 'false', 'aria-label': title, title },
    [
      ...shown.map(([handler, count]) =>
        handlerMark(handler, count > 1 ? `×${count}` : outcome === 'unknown' ? '?' : ''),
      ),
      more,
      SIGNS[outcome],
    ],
  );
}
