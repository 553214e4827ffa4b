import { configuredLoggers, ROOT, writtenLevel } from '../../logging/hierarchy';
import { OFF } from '../../logging/levels';
import { aboutRouting } from '../certainty';
import type { Rule } from '../rule';
import { loggerPhrase } from '../wording';

export const rootOffIsNotGlobal: Rule = aboutRouting({
  name: 'root-off-is-not-global',
  severity: 'hint',
  description:
    'A root logger at OFF while other loggers have levels of their own. Those still write through the root’s handlers.',
  example: {
    bad: 'handlers=java.util.logging.ConsoleHandler\n.level=OFF\nshop.level=INFO',
    good: 'handlers=java.util.logging.ConsoleHandler\n.level=OFF',
  },
  *check(configuration) {
    const level = configuration.loggers.get(ROOT)?.level;
    if (!level?.entry || level.value.value !== OFF.value) return;
    const writer = configuredLoggers(configuration).find(({ name }) => writtenLevel(configuration, name));
    if (!writer) return;
    yield {
      span: level.entry.value,
      message: `OFF applies only to loggers without a level of their own, so ${loggerPhrase(writer.name)} still writes. To silence everything, set the handlers to OFF.`,
    };
  },
});
