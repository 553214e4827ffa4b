import { safeFix, unsafeFix, type Fix, type Rule } from '../../../../rules/rule';
import type { Token } from '../../../../properties/token';
import { capitalise } from '../../../../text/prose';
import { insert } from '../../../../text/span';
import { expand } from '../expression';
import { withHandlerKey } from './patterns';
import { expandedSettings, findByVersion } from './readings';

export const invalidExpression: Rule = {
  name: 'invalid-expression',
  severity: 'error',
  description:
    'A `${…}` that makes JBoss drop the whole configuration. Both versions fail on one without a name. Version 3 also fails on one that is not closed, and on any other dollar sign that is not doubled.',
  example: { bad: withHandlerKey('level', '${:INFO}'), good: withHandlerKey('level', '${console.level:INFO}') },
  check: (configuration) =>
    expandedSettings(configuration).flatMap((setting) =>
      findByVersion(configuration, setting, ({ value, version }) => {
        const { fault } = expand(value, version, configuration.environment.systemProperties);
        if (!fault) return [];
        const span = value.slice(fault.from, fault.to);
        const message = `${capitalise(fault.reason)}, or JBoss drops the whole configuration.`;
        return [{ span, message, fixes: () => repairs(span) }];
      }),
    ),
};

function repairs({ text, start, end }: Token): Fix[] {
  if (text === '$') return [safeFix('Double the dollar sign', insert(start, '$'))];
  return text.endsWith('}') ? [] : [unsafeFix('Add the closing brace', insert(end, '}'))];
}
