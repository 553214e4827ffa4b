import { ROOT } from '../../logging/hierarchy';
import type { PropertiesDocument } from '../../properties/document';
import {
  addEntries,
  addLineAbove,
  escapeText,
  escapeValue,
  escapeKey,
  removeItem,
  removeKey,
  setEntry,
} from '../../properties/edits';
import type { Entry } from '../../properties/parse';
import { insert, remove, type Edit } from '../../text/span';
import type { JBossConfiguration } from './configure';
import { loggerKey } from './keys';
import { itemsOf } from './values';

/** Adds a name to the end of a list, or starts the list above `neighbour`. */
export function addToList(document: PropertiesDocument, key: string, name: string, neighbour?: Entry): Edit {
  const list = document.get(key);
  const last = itemsOf(list?.value).at(-1);
  if (last) return insert(last.end, `${list?.value.text.includes(', ') ? ', ' : ','}${escapeText(name)}`);
  if (list || !neighbour) return setEntry(document, key, name);
  return addLineAbove(document, neighbour, `${escapeKey(key)}=${escapeValue(name)}`);
}

/** Keeps `loggers` in step: a logger is listed when it gets a level, and unlisted when it loses its last key. */
export function setLevel(
  { document, definitions, loggers }: JBossConfiguration,
  logger: string,
  level: string | undefined,
): Edit[] {
  const key = loggerKey(logger, 'level');
  if (level === undefined) {
    const items = definitions.items('loggers');
    const item = logger === ROOT ? undefined : items.find(({ text }) => text === logger);
    const isLastKey = loggers.get(logger)?.entries.every((entry) => entry.key.text === key);
    if (!item || !isLastKey) return removeKey(document, key);
    return [items.length > 1 ? removeItem(items, item) : remove(item), ...removeKey(document, key)];
  }
  if (logger === ROOT || definitions.lists('loggers', logger)) return [setEntry(document, key, level)];

  const [first] = document.entries;
  if (!first)
    return [
      addEntries(document, [
        ['loggers', logger],
        [key, level],
      ]),
    ];
  const [listing, setting] = [addToList(document, 'loggers', logger, first), setEntry(document, key, level)];
  // Two edits at one place have no defined order.
  return listing.end === setting.start
    ? [{ ...listing, end: setting.end, text: listing.text + setting.text }]
    : [listing, setting];
}
