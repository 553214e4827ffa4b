import { effectiveLevel, ROOT } from '../../../logging/hierarchy';
import { costlyFix } from '../../../rules/rule';
import { excerpt } from '../../../text/prose';
import { addToList } from '../edits';
import type { JBossRule } from './components';

export const loggerNotListed: JBossRule = {
  name: 'logger-not-listed',
  severity: 'error',
  masks: true,
  description:
    'Keys of a logger that `loggers` does not list. JBoss LogManager never reads them. Each logger needs its own item: a parent, a wildcard or a variable covers nothing, and only commas separate. A line that would change nothing is info.',
  example: { bad: 'logger.shop.level=DEBUG', good: 'loggers=shop\nlogger.shop.level=DEBUG' },
  *check(configuration) {
    const { settings, definitions, document } = configuration;
    const seen = new Set<string>();
    for (const { owner, entry, property } of settings) {
      if (owner.kind !== 'logger' || owner.name === ROOT || definitions.lists('loggers', owner.name)) continue;
      const inForce =
        property.name === 'level' ? effectiveLevel(configuration, owner.name).value.name : property.default;
      const isHarmless = entry.value.trim().text === inForce;
      // One edit serves all the logger's keys.
      const isFirst = !isHarmless && !seen.has(owner.name);
      if (isFirst) seen.add(owner.name);
      yield {
        span: entry.key,
        explains: entry,
        severity: isFirst ? undefined : isHarmless ? 'info' : 'hint',
        faded: !isFirst,
        message: `${excerpt(owner.name)} is not in loggers, so this line has no effect. List it there.`,
        fixes: () => [
          costlyFix(`List ${excerpt(owner.name)} in loggers`, () =>
            addToList(document, 'loggers', owner.name, document.entries[0]),
          ),
        ],
      };
    }
  },
};
