import { DEEPEST_NAME, MOST_DIAGNOSTICS } from '../text/limits';
import type { Finding, Rule } from './rule';

/** Analysis finds the limit, since it has to stop there. The rule gives the finding its name and its settings. */
export const limitReached: Rule<Finding> = {
  name: 'limit-reached',
  severity: 'warning',
  description: `A file that is past one of Logwright’s [limits](limits.md), and so is not checked, although Java may read it well. It also closes the list for a file with more than ${MOST_DIAGNOSTICS} problems, with the severity of the worst one left out.`,
  example: { bad: `${'a.'.repeat(DEEPEST_NAME)}level=FINE`, good: 'a.level=FINE' },
  check: (finding) => [finding],
};
