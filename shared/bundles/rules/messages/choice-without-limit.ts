import type { Rule } from '../../../rules/rule';
import type { Bundle } from '../../model';
import { formattedParts } from './reading';

const CURE = 'Start each branch with a number, as in 0#none|1#one, and quote a bar that is text.';

export const choiceWithoutLimit: Rule<Bundle> = {
  name: 'choice-without-limit',
  severity: 'warning',
  description:
    'Each branch of a choice starts with a number and `#` or `<`. A last branch without one is never printed. With no proper branch at all, the choice prints nothing or throws, depending on the version of Java.',
  example: {
    path: 'messages.properties',
    bad: 'found=Found {0,choice,none|one}',
    good: 'found=Found {0,choice,0#none|1#one}',
  },
  *check(bundle) {
    for (const [part, reading] of formattedParts(bundle, 'placeholder')) {
      if (!part.branches) continue;
      const last = part.branches.at(-1);
      const rest = last && reading.slice({ from: last.to + 1, to: Math.max(last.to + 1, part.to - 1) }).trim();
      if (!rest) {
        yield {
          span: reading.slice(part),
          severity: reading.formatted === 'certainly' ? 'error' : 'warning',
          message: `This choice has no branch with a limit, so it throws or prints nothing. ${CURE}`,
        };
      } else if (rest.text) {
        yield { span: rest, message: `This text has no limit, so it is never printed. ${CURE}` };
      }
    }
  },
};
