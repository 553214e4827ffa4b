import { notAConfiguration } from '../rules/not-a-configuration';
import type { RuleInfo } from '../rules/rule';
import { RUNTIMES } from '../runtimes';
import { mixedRuntimes } from '../runtimes/mixed-runtimes';

/** Every rule once, by name. */
export function allRules(): RuleInfo[] {
  const rules = new Set<RuleInfo>([notAConfiguration, mixedRuntimes, ...RUNTIMES.flatMap((runtime) => runtime.rules)]);
  return [...rules].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
