import { classReferences } from '../../logging/settings';
import { simpleName } from '../../text/java';
import type { Rule } from '../rule';
import { consequenceOf } from '../wording';
import { alternatives } from './class-fixes';

export const unusableClass: Rule = {
  name: 'unusable-class',
  severity: 'error',
  description: 'A class that exists but that the runtime cannot create, such as an abstract one.',
  example: { bad: 'handlers=java.util.logging.Handler', good: 'handlers=java.util.logging.ConsoleHandler' },
  *check(configuration) {
    for (const reference of classReferences(configuration)) {
      const { setting, name, verdict } = reference;
      if (verdict.is !== 'unusable') continue;
      yield {
        span: name,
        message: `${simpleName(name.text)} ${verdict.info.obstacle ?? ''}, so ${consequenceOf(configuration, setting)}. Name a class that the runtime can create.`,
        fixes: () => alternatives(configuration, reference),
      };
    }
  },
};
