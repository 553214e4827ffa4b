/** A configuration with other levels, for one run. */
import type { ConfigurationFile } from '../../analysis/analyse';
import { setComponentKey } from '../../logging/edits';
import { admits, destinations, handlerLabel } from '../../logging/hierarchy';
import { OFF } from '../../logging/levels';
import { PropertiesDocument } from '../../properties/document';
import type { Source } from '../../properties/source';
import { loggerPhrase } from '../../rules/wording';
import { applyEdits, type Edit } from '../../text/span';
import { levelNamed } from '../records';
import { turnOn } from '../turn-on';

/**
 * Sets each logger, and lowers the handlers that would hide its records: the console, where the user is looking, or
 * else the fewest that get them written. Others stay, as one may send mail. Throws at a level that is none.
 */
export function withLevels(
  original: ConfigurationFile,
  levels: readonly (readonly [logger: string, level: string])[],
): { source: Source; notes: string[] } {
  let file = original;
  const notes: string[] = [];
  for (const [logger, text] of levels) {
    const level = levelNamed(file.configuration.dialect, text);
    file = edited(file, file.runtime.setLevel(file.configuration, logger, level.name));
    notes.push(`Set ${loggerPhrase(logger)} to ${level.name} for this run.`);
    if (level.value === OFF.value) continue;

    const handlers = new Map(destinations(file.configuration, logger).map(({ handler }) => [handler.id, handler]));
    if (handlers.size === 0) notes.push(`No handler gets the records of ${loggerPhrase(logger)}, so none will show.`);
    for (const handler of handlers.values()) {
      if (!handler.className.endsWith('ConsoleHandler') || admits(handler.level.value, level)) continue;
      file = edited(file, [setComponentKey(file.configuration, handler.id, 'level', level.name)]);
      notes.push(`Set ${handlerLabel(handler)} to ${level.name} for this run.`);
    }
    const [fix] = turnOn(file, logger, level);
    if (!fix) continue;
    file = edited(file, fix.edits);
    notes.push(`${fix.title} for this run.`);
  }
  return { source: file.document.source, notes };
}

function edited(file: ConfigurationFile, edits: readonly Edit[]): ConfigurationFile {
  const { source, text, charset } = file.document;
  const document = new PropertiesDocument({ ...source, text: applyEdits(text, edits) }, charset);
  return { ...file, document, configuration: file.runtime.configure(document, file.configuration.environment) };
}
