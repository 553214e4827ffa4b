import { glassfish } from './glassfish';
import { jboss } from './jboss';
import { jul } from './jul';
import { juli } from './juli';
import type { Runtime } from './runtime';

/** The first is the one to assume when nothing points to another. */
export const RUNTIMES: readonly [Runtime, ...Runtime[]] = [jul, juli, jboss, glassfish];

export function runtimeById(id: string | undefined): Runtime | undefined {
  return RUNTIMES.find((runtime) => runtime.id === id);
}
