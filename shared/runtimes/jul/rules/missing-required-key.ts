import { setComponentKey } from '../../../logging/edits';
import { classReferences } from '../../../logging/settings';
import { unsafeFix, type Rule } from '../../../rules/rule';
import { simpleName } from '../../../text/java';
import { listOf } from '../../../text/prose';
import { CONSOLE_HANDLER, MEMORY_HANDLER, SOCKET_HANDLER } from '../catalogue';

/** By class, each key with a value to start from. */
const REQUIRED = new Map<string, Readonly<Record<string, string>>>([
  [MEMORY_HANDLER, { target: CONSOLE_HANDLER }],
  [SOCKET_HANDLER, { host: 'localhost', port: '4560' }],
]);

export const missingRequiredKey: Rule = {
  name: 'missing-required-key',
  severity: 'error',
  description:
    'A MemoryHandler without a `target`, or a SocketHandler without a `host` and a `port`. It fails to load.',
  example: {
    bad: 'handlers=java.util.logging.MemoryHandler',
    good: 'handlers=java.util.logging.MemoryHandler\njava.util.logging.MemoryHandler.target=java.util.logging.ConsoleHandler',
  },
  *check(configuration) {
    for (const { name, verdict } of classReferences(configuration)) {
      const required = verdict.is === 'usable' && REQUIRED.get(verdict.info.name);
      if (!required) continue;
      // An empty host is the loopback address.
      const missing = Object.entries(required).filter(([key]) => {
        const setting = configuration.settingOf(name.text, key);
        return !setting || (key !== 'host' && setting.value?.text === '');
      });
      if (missing.length === 0) continue;
      const keys = listOf(missing.map(([key]) => key));
      yield {
        span: name,
        message: `${simpleName(name.text)} fails to load without its ${keys}. Set ${listOf(missing.map(([key]) => `${name.text}.${key}`))}.`,
        fixes: () => [
          unsafeFix(
            `Add ${keys}`,
            ...missing.map(([key, value]) => setComponentKey(configuration, name.text, key, value)),
          ),
        ],
      };
    }
  },
};
