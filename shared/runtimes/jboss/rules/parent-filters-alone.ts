import { setLoggerKey } from '../../../logging/edits';
import { costlyFix } from '../../../rules/rule';
import { loggerKey } from '../keys';
import { fatalityIn, type JBossRule } from './components';

const SET_UP = 'loggers=shop\nlogger.shop.useParentFilters=true';

export const parentFiltersAlone: JBossRule = {
  name: 'parent-filters-alone',
  severity: 'error',
  description:
    '`useParentFilters` without `useParentHandlers`. Version 3 takes the value of the second for the first, and throws when there is none. Version 2 does not read the key.',
  example: {
    bad: SET_UP,
    good: `${SET_UP}\nlogger.shop.useParentHandlers=true`,
    settings: { runtimeVersions: { jboss: 3 } },
  },
  *check(configuration) {
    const { settings, document, load } = configuration;
    for (const { owner, property, entry } of settings) {
      if (owner.kind !== 'logger' || property.name !== 'useParentFilters' || !load.used.has(entry)) continue;
      if (document.get(loggerKey(owner.name, 'useParentHandlers'))) continue;
      yield {
        span: entry.key,
        message: `This key takes its value from useParentHandlers, which is missing, so ${fatalityIn(configuration)}. Set that too.`,
        fixes: () => [
          costlyFix('Set useParentHandlers', () =>
            setLoggerKey(configuration, owner.name, 'useParentHandlers', 'true'),
          ),
        ],
      };
    }
  },
};
