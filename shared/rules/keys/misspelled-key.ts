import type { Configuration } from '../../logging/model';
import { excerpt } from '../../text/prose';
import { closest } from '../../text/suggest';
import type { Rule } from '../rule';
import { renameKey, splitKey } from './rename';

const LOGGER_ENDINGS = ['level', 'handlers', 'useParentHandlers'];

/** Names that other frameworks or the classes' own methods suggest. */
const SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    filename: 'pattern',
    file: 'pattern',
    path: 'pattern',
    pushlevel: 'push',
    threshold: 'level',
    loglevel: 'level',
    charset: 'encoding',
    maxfilesize: 'limit',
    maxbackupindex: 'count',
    additivity: 'useParentHandlers',
  }),
);

export const misspelledKey: Rule = {
  name: 'misspelled-key',
  severity: 'warning',
  masks: true,
  description:
    'A key that is close to one that the runtime reads. Keys are case-sensitive, and unknown ones are ignored.',
  example: { bad: 'shop.Level=FINE', good: 'shop.level=FINE' },
  *check(configuration) {
    if (configuration.strays.length === 0) return;
    const known = configuration.knownKeys();
    const endings = [...new Set([...LOGGER_ENDINGS, ...known.map((key) => splitKey(key).ending)])];
    for (const entry of configuration.strays) {
      const { text } = entry.key;
      const meant = byEnding(configuration, text, endings) ?? closest(text, known);
      if (meant === undefined || meant === text) continue;
      const sure = meant.toLowerCase() === text.toLowerCase();
      yield {
        span: entry.key,
        message: `Nothing reads this key, so the line has no effect. Did you mean ${excerpt(meant)}?`,
        fixes: () => [renameKey(configuration, entry, meant, sure)],
      };
    }
  },
};

function byEnding(configuration: Configuration, key: string, endings: readonly string[]): string | undefined {
  const { ending } = splitKey(key);
  const stem = key.slice(0, key.length - ending.length);
  const valid = endings.filter((candidate) => configuration.meaningOf(stem + candidate));
  const synonym = SYNONYMS.get(ending.toLowerCase());
  const meant = closest(ending, valid) ?? valid.find((candidate) => candidate === synonym);
  return meant && stem + meant;
}
