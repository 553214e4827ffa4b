import { ROOT } from '../../../logging/hierarchy';
import { costlyFix } from '../../../rules/rule';
import { excerpt } from '../../../text/prose';
import { addToList } from '../edits';
import { loggerKey, nounFor } from '../keys';
import type { JBossRule } from './components';
import { CONSOLE } from './examples';

export const unusedComponent: JBossRule = {
  name: 'unused-component',
  severity: 'hint',
  description:
    'A handler, formatter, filter, error manager or POJO that nothing uses. Listing a handler in `handlers` does not attach it: `logger.handlers` does.',
  example: { bad: CONSOLE.replace('logger.', ''), good: CONSOLE },
  *check({ definitions, document, load }) {
    const named = new Set(
      [...load.used].flatMap(({ key }) => {
        const reading = definitions.read(key.text);
        return reading?.owner.kind === 'manager' ? [] : load.referencesIn(reading).map(({ target }) => target);
      }),
    );
    for (const component of definitions.components) {
      const { kind, name, entry } = component;
      // An expression or a class of unknown make may be what uses a listed one.
      if (
        named.has(component) ||
        (kind === 'filter' && definitions.lists('filters', name)) ||
        (kind === 'object' && definitions.lists('pojos', name))
      )
        continue;
      yield {
        span: entry.key,
        faded: true,
        message: `Nothing uses the ${nounFor(kind)} ${excerpt(name)}, so its keys have no effect on the log.`,
        fixes: () =>
          kind === 'handler'
            ? [
                costlyFix(`Attach ${excerpt(name)} to the root logger`, () =>
                  addToList(document, loggerKey(ROOT, 'handlers'), name),
                ),
              ]
            : [],
      };
    }
  },
};
