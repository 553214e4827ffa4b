import { quote } from '../../../text/prose';
import { classLabel, fatalityIn, flawsIn, type JBossRule } from './components';
import { CONSOLE } from './examples';

export const noSuchMethod: JBossRule = {
  name: 'no-such-method',
  severity: 'error',
  description:
    'A name in `postConfiguration` that is not a public method without parameters, which stops the configuration.',
  example: { bad: `${CONSOLE}\nhandler.C.postConfiguration=activate`, good: CONSOLE },
  *check(configuration) {
    for (const { component, flaw } of flawsIn(configuration)) {
      if (flaw.is !== 'no-method') continue;
      yield {
        span: flaw.item,
        message: `${classLabel(component)} has no method ${quote(flaw.item.text)} to call, so ${fatalityIn(configuration)}. Take it off the list.`,
      };
    }
  },
};
