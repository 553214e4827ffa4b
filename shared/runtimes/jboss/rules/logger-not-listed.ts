import { ROOT } from '../../../logging/hierarchy';
import { unsafeFix } from '../../../rules/rule';
import { excerpt } from '../../../text/prose';
import { addToList } from '../edits';
import type { JBossRule } from './components';

export const loggerNotListed: JBossRule = {
  name: 'logger-not-listed',
  severity: 'error',
  masks: true,
  description:
    'Keys of a logger that `loggers` does not list. JBoss LogManager never reads them. Each logger needs its own item: a parent, a wildcard or a variable covers nothing, and only commas separate.',
  example: { bad: 'logger.shop.level=DEBUG', good: 'loggers=shop\nlogger.shop.level=DEBUG' },
  *check({ settings, definitions, document }) {
    const seen = new Set<string>();
    for (const { owner, entry } of settings) {
      if (owner.kind !== 'logger' || owner.name === ROOT || definitions.lists('loggers', owner.name)) continue;
      // One edit serves all the logger's keys.
      const isFirst = !seen.has(owner.name);
      seen.add(owner.name);
      yield {
        span: entry.key,
        explains: entry,
        severity: isFirst ? undefined : 'hint',
        faded: !isFirst,
        message: `${excerpt(owner.name)} is not in loggers, so this line has no effect. List it there.`,
        fixes: () => [
          unsafeFix(
            `List ${excerpt(owner.name)} in loggers`,
            addToList(document, 'loggers', owner.name, document.entries[0]),
          ),
        ],
      };
    }
  },
};
