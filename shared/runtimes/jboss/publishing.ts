import type { Handler } from '../../logging/model';
import type { Buffering, Publishing } from '../../logging/publishing';
import { ASYNC_HANDLER, DELAYED_HANDLER, QUEUE_HANDLER } from './catalogue';
import type { JBossConfiguration } from './configure';
import { beanOf } from './definitions';
import { SILENCES } from './loggers';
import { applied, isDisabled } from './output/components';
import { files } from './output/files';
import { screen, screenOnLogger } from './output/filters';
import { sample, write } from './output/write';

export const PUBLISHING: Publishing<JBossConfiguration> = { screenOnLogger, screen, buffer, write, sample, files };

function buffer(configuration: JBossConfiguration, handler: Handler): Buffering | undefined {
  const component = configuration.definitions.withId(handler.id);
  if (!component || isDisabled(configuration, component)) return undefined;
  const { entry } = component;
  const valueOf = (property: string): string => {
    const reading = applied(configuration, component, property);
    return (reading?.value ?? reading?.entry.value)?.text.trim() ?? beanOf(component, property)?.default ?? '';
  };
  const isPassedOn = !handler.silence;

  if (handler.className === DELAYED_HANDLER && !isPassedOn) return { isPassedOn, entry, account: SILENCES.waiting };
  if (handler.className === QUEUE_HANDLER) {
    const keeping = `the latest ${valueOf('limit')} records`;
    const account = isPassedOn
      ? `passes it on whatever its own level and filter are, which decide only whether it is among ${keeping} that it keeps`
      : `has no sub-handlers, and only keeps ${keeping} for code to read`;
    return { isPassedOn, entry, account };
  }
  if (handler.className !== ASYNC_HANDLER || !isPassedOn) return undefined;
  const overflow =
    valueOf('overflowAction') === 'DISCARD' ? `, unless its queue of ${valueOf('queueLength')} is full` : '';
  return { isPassedOn, entry, account: `passes it on from a thread of its own${overflow}` };
}
