import type { ConfigurationFile } from '../../analysis/analyse';
import { trace } from '../../explain/trace';
import { configuredLoggers, handlerLabel } from '../../logging/hierarchy';
import { ALL, OFF } from '../../logging/levels';
import type { Handler } from '../../logging/model';
import { sampleRecord } from '../../logging/record';
import type { GridParams, GridRow, GridView } from '../../protocol';
import { excerpt } from '../../text/prose';
import { loggerLabel } from '../loggers';

const MOST_ROWS = 100;
/** A file with very many handlers gets fewer rows. */
const MOST_STEPS = 30_000;

/** The fate of a sample record at each level, for the loggers asked for, then the file's, then the code's. */
export function gridOf(
  file: ConfigurationFile,
  { filter = '', loggers = [] }: Omit<GridParams, 'textDocument'>,
): GridView {
  const { configuration, runtime } = file;
  const known = [...configuredLoggers(configuration), ...(configuration.environment.project?.loggers() ?? [])];
  const wanted = filter.toLowerCase();
  const names = new Set([
    ...loggers,
    ...known.map(({ name }) => name).filter((name) => name.toLowerCase().includes(wanted)),
  ]);
  const records = configuration.dialect.levels
    .filter(({ value }) => value !== OFF.value && value !== ALL.value)
    .map((level) => sampleRecord({ logger: '', level }));

  const handlers: string[] = [];
  const indexes = new Map<string, number>();
  const indexOf = (handler: Handler): number => {
    const index = indexes.get(handler.id) ?? handlers.push(excerpt(handlerLabel(handler))) - 1;
    indexes.set(handler.id, index);
    return index;
  };

  const rows: GridRow[] = [];
  let stepCount = 0;
  for (const logger of names) {
    if (rows.length >= MOST_ROWS || stepCount > MOST_STEPS) break;
    const journeys = records.map((record) => trace(file, { ...record, logger }));
    for (const { steps } of journeys) stepCount += steps.length;
    const cells = journeys.map(({ outcome, deliveries }) => ({
      outcome,
      handlers: deliveries.map(({ handler }) => indexOf(handler)),
    }));
    rows.push({ logger, label: loggerLabel(logger), cells });
  }

  // Numbered by name, a handler keeps its mark whichever row comes first.
  const order = handlers.map((label, index) => ({ label, index })).sort((a, b) => a.label.localeCompare(b.label, 'en'));
  const ranks = new Map(order.map(({ index }, rank) => [index, rank]));
  return {
    runtime: runtime.title,
    levels: records.map(({ level }) => level.name),
    handlers: order.map(({ label }) => label),
    rows: rows
      .sort((a, b) => (a.logger < b.logger ? -1 : 1))
      .map((row) => ({
        ...row,
        cells: row.cells.map((cell) => ({
          ...cell,
          handlers: cell.handlers.map((index) => ranks.get(index) ?? index).sort((a, b) => a - b),
        })),
      })),
    omitted: names.size - rows.length,
  };
}
