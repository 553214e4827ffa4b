import { handlerLabel, handlersInUse } from '../../logging/hierarchy';
import type { Rule } from '../rule';

export const silentHandler: Rule = {
  name: 'silent-handler',
  severity: 'warning',
  description: 'A handler that is created without complaint but cannot write anything, such as a bare `StreamHandler`.',
  example: { bad: 'handlers=java.util.logging.StreamHandler', good: 'handlers=java.util.logging.ConsoleHandler' },
  *check(configuration) {
    for (const handler of handlersInUse(configuration)) {
      const { silence, definition } = handler;
      if (!silence) continue;
      yield { span: definition, message: `${handlerLabel(handler)} ${silence}, so the records that it gets vanish.` };
    }
  },
};
