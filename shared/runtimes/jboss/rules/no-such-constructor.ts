import { costlyFix, unsafeFix } from '../../../rules/rule';
import { quote } from '../../../text/prose';
import { replace } from '../../../text/span';
import { addToList } from '../edits';
import { classLabel, fatalityIn, flawsIn, type JBossRule } from './components';
import { FILE } from './examples';

const SET_UP = `${FILE}\nhandler.F.append=true\nhandler.F.properties=append,fileName\nhandler.F.constructorProperties=`;

export const noSuchConstructor: JBossRule = {
  name: 'no-such-constructor',
  severity: 'error',
  description:
    '`constructorProperties` whose types, in their order, match no constructor of the class, which stops the configuration. Version 2 also wants each of them to have a value and to be in `properties`.',
  example: { bad: `${SET_UP}append,fileName`, good: `${SET_UP}fileName,append` },
  *check(configuration) {
    const { document } = configuration;
    for (const { component, assembly, flaw } of flawsIn(configuration)) {
      if (flaw.is === 'no-constructor') {
        const reversed = assembly.constructorArguments.toReversed();
        const fits =
          reversed.length > 1 &&
          component.info?.constructors.includes(reversed.map(({ bean }) => bean?.javaType).join());
        const order = reversed.map(({ item }) => item.text).join();
        const cure = component.custom
          ? 'List one property for each parameter in constructorProperties.'
          : 'Set them through properties instead.';
        yield {
          span: flaw.span,
          message: `No constructor of ${classLabel(component)} can be called ${reversed.length > 0 ? 'with these properties' : 'without arguments'}, so ${fatalityIn(configuration)}. ${fits ? `Write ${order}.` : cure}`,
          fixes: () => (fits ? [unsafeFix(`Change to ${order}`, replace(flaw.span, order))] : []),
        };
      } else if (flaw.is === 'no-argument' && !assembly.flaws.some(({ is }) => is === 'no-constructor')) {
        const { item, key } = flaw.assignment;
        const entry = document.get(key);
        yield {
          span: item,
          message: `${quote(item.text)} ${entry ? 'is not in properties' : 'has no value'}, so ${fatalityIn(configuration)}. ${entry ? 'List it there too.' : 'Give it one.'}`,
          fixes: () =>
            entry
              ? [
                  costlyFix('List it in properties', () =>
                    addToList(document, `${component.key}.properties`, item.text, entry),
                  ),
                ]
              : [],
        };
      }
    }
  },
};
