import { handlerLabel, handlersInUse } from '../../../logging/hierarchy';
import type { Rule } from '../../../rules/rule';
import type { JuliConfiguration } from '../model';
import { DAILY, withDailyFile } from './examples';

export const unusedDeclaration: Rule<JuliConfiguration> = {
  name: 'unused-declaration',
  severity: 'hint',
  description:
    'A handler that `handlers` declares and no logger names. It is a warning when `.handlers` is empty and no other logger has a handler either, since nothing is written then.',
  example: { bad: `${withDailyFile()}\n.handlers=`, good: `${withDailyFile()}\n.handlers=${DAILY}` },
  *check(configuration) {
    const { declarations, document, isWebApp, settings } = configuration;
    if (settings.some(({ property, value }) => property.name === 'handlers' && !value)) return;
    const used = new Set(handlersInUse(configuration).map(({ id }) => id));
    const isSilent = used.size === 0 && document.get('.handlers')?.value.trim().text === '';
    for (const { name, handler } of declarations) {
      if (!handler || used.has(handler.id)) continue;
      yield {
        span: name,
        faded: !isSilent,
        severity: isSilent ? 'warning' : undefined,
        message: `No logger has ${handlerLabel(handler)}, so it writes nothing${isWebApp ? '' : ' unless a web application’s file names it'}. Name it in .handlers or in a logger’s handlers.`,
      };
    }
  },
};
