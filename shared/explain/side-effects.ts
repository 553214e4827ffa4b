import type { ConfigurationFile } from '../analysis/analyse';
import {
  admits,
  configuredLoggers,
  destinations,
  effectiveLevel,
  handlerLabel,
  ROOT,
  threshold,
} from '../logging/hierarchy';
import { ALL, OFF, stricter, type Level } from '../logging/levels';
import type { Configuration } from '../logging/model';
import type { LogRecord } from '../logging/record';
import { loggerPhrase } from '../rules/wording';
import { count, excerpt, listOf } from '../text/prose';

const MOST_LOGGERS_NAMED = 4;

/** What an edit changes for all records, going by levels and routes, as sentences. */
export function sideEffects(before: ConfigurationFile, after: ConfigurationFile, record: LogRecord): string[] {
  const [old, edited] = [before.configuration, after.configuration];
  const names = new Set([
    record.logger,
    ...[old, edited].flatMap((each) => configuredLoggers(each).map(({ name }) => name)),
  ]);
  const levels = edited.dialect.levels.filter((level) => level.value !== OFF.value && level.value !== ALL.value);
  const loggersByChange = new Map<string, string[]>();

  for (const name of names) {
    const [was, is] = [reachOf(old, name), reachOf(edited, name)];
    for (const handler of new Set([...was.keys(), ...is.keys()])) {
      const [from, to] = [was.get(handler) ?? OFF, is.get(handler) ?? OFF];
      const changed = levels.filter((level) => admits(from, level) !== admits(to, level)).map((level) => level.name);
      if (changed.length === 0) continue;
      const range = changed.length > 2 ? `${changed.at(-1) ?? ''} to ${changed[0] ?? ''}` : listOf(changed.reverse());
      const change = `${excerpt(handler)} ${to.value < from.value ? 'then gets all' : 'no longer gets'} ${range} records`;
      if (!loggersByChange.get(change)?.push(name)) loggersByChange.set(change, [name]);
    }
  }
  const effects = Array.from(loggersByChange, ([change, loggers]) => `${change} of ${describeLoggers(loggers)}.`);
  if (effects.length > 0) return effects;
  return ['It changes no level and no route, so it applies to every record that takes the same way.'];
}

/** For each handler, the lowest level that gets from a logger into it. */
function reachOf(configuration: Configuration, name: string): Map<string, Level> {
  const own = effectiveLevel(configuration, name).value;
  return new Map(
    destinations(configuration, name).map(({ handler }) => [handlerLabel(handler), stricter(own, threshold(handler))]),
  );
}

function describeLoggers(names: readonly string[]): string {
  const named = names.slice(0, MOST_LOGGERS_NAMED).map(loggerPhrase);
  if (names.length > named.length) named.push(count(names.length - named.length, 'other logger'));
  const heirs = names.includes(ROOT) || names.length > 1 ? 'them' : 'it';
  return `${listOf(named)}, and of the loggers that inherit from ${heirs}`;
}
