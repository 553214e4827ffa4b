import { setComponentKey } from '../../logging/edits';
import {
  configuredLoggers,
  destinations,
  effectiveLevel,
  family,
  handlerLabel,
  handlersInUse,
  junctions,
  threshold,
} from '../../logging/hierarchy';
import { ALL, FINEST, INFO, looser, OFF, type Level } from '../../logging/levels';
import type { Configuration, Handler } from '../../logging/model';
import { listOf } from '../../text/prose';
import { aboutRouting } from '../certainty';
import { costlyFix, type Fix, type Rule } from '../rule';
import { loggerPhrase } from '../wording';

export const hiddenByHandler: Rule = aboutRouting({
  name: 'hidden-by-handler',
  severity: 'warning',
  description:
    'A logger that is more verbose than every handler it reaches. A record must pass both levels, and the JDK’s console handler stays at INFO unless told otherwise. It is info where the handlers look set on purpose: above an INFO logger, or already lowered under a logger at ALL.',
  example: {
    bad: 'handlers=java.util.logging.ConsoleHandler\nshop.level=FINE',
    good: 'handlers=java.util.logging.ConsoleHandler\njava.util.logging.ConsoleHandler.level=FINE\nshop.level=FINE',
  },
  *check(configuration) {
    const strictest = handlersInUse(configuration).reduce(
      (most, handler) => Math.max(most, threshold(handler).value),
      FINEST.value,
    );
    if (strictest === FINEST.value) return;
    // A level is not in vain when a descendant inherits it and has a handler that writes it.
    const served = new Set(
      junctions(configuration)
        .filter(({ level, attachments }) => !level && attachments.length > 0)
        .map(({ name, attachments }) => ({ inherited: effectiveLevel(configuration, name), attachments }))
        .filter(({ inherited, attachments }) => attachments.some(({ handler }) => passes(handler, inherited.value)))
        .map(({ inherited }) => inherited.from),
    );

    const verbose = configuredLoggers(configuration).filter(({ level }) => level && level.value.value < strictest);
    for (const { name, level } of verbose) {
      if (!level?.entry || served.has(name)) continue;
      const wanted = level.value;
      const handlers = destinations(configuration, name)
        .map(({ handler }) => handler)
        .filter(({ silence }) => !silence);
      if (handlers.length === 0 || handlers.some((handler) => passes(handler, wanted))) continue;

      const lowest = handlers.map(threshold).reduce(looser);
      const deliberate = wanted.value >= INFO.value || (wanted.value === ALL.value && lowest.value < INFO.value);
      const blockers = [...new Set(handlers.flatMap((handler) => blockersIn(handler, wanted)).map(handlerLabel))];
      const written = lowest.value === OFF.value ? 'nothing is written' : `only ${lowest.name} and above is written`;
      const isAssumed = handlers.some((handler) => blockersIn(handler, wanted).some((one) => one.isLevelAssumed));
      const unless = isAssumed ? ', unless the handler’s own code lowers its level' : '';
      yield {
        span: level.entry.value,
        severity: deliberate || isAssumed ? 'info' : undefined,
        message: `${wanted.name} on ${loggerPhrase(name)} does not get past ${listOf(blockers, 'or')}, so ${written}${unless}. Lower the handler’s level too.`,
        related: handlers.flatMap(({ level: { entry, value } }) =>
          entry ? [{ span: entry.value, message: `The handler is at ${value.name}` }] : [],
        ),
        fixes: () => handlers.map((handler) => lowering(configuration, handler, wanted)),
      };
    }
  },
});

/** No record that code usually logs is finer than FINEST, so such a handler hides nothing. */
function passes(handler: Handler, level: Level): boolean {
  return threshold(handler).value <= Math.max(level.value, FINEST.value);
}

function blockersIn(handler: Handler, level: Level): Handler[] {
  return family(handler).filter((member) => member.level.value.value > level.value);
}

function lowering(configuration: Configuration, handler: Handler, level: Level): Fix {
  const blockers = blockersIn(handler, level);
  return costlyFix(`Set ${listOf(blockers.map(handlerLabel))} to ${level.name}`, () =>
    [...new Set(blockers.map(({ id }) => id))].map((id) => setComponentKey(configuration, id, 'level', level.name)),
  );
}
