import { unsafeFix } from '../../../rules/rule';
import { replace } from '../../../text/span';
import { assignmentOf } from '../assembly';
import { BOOLEAN } from '../values';
import type { JBossRule } from './components';
import { FILE } from './examples';

const SET_UP = `${FILE}\nhandler.F.append=true\nhandler.F.properties=`;

export const fileOpenedTooEarly: JBossRule = {
  name: 'file-opened-too-early',
  severity: 'warning',
  description:
    '`append` or `rotateOnBoot` set after `fileName`. Properties are set in the order of their list, and setting the name opens the file, so the log is erased at each start or is not rotated. A file that is erased because `append` is not set at all is info.',
  example: { bad: `${SET_UP}fileName,append`, good: `${SET_UP}append,fileName` },
  *check({ load }) {
    for (const [{ info }, assembly] of load.created) {
      const inOrder = [...assembly.constructorArguments, ...assembly.setters];
      const opening = info && inOrder.find(({ bean }) => bean?.name === 'fileName');
      if (!opening) continue;
      const isOn = (name: string): boolean => !!BOOLEAN.parse(assignmentOf(assembly, name)?.reading?.value?.text ?? '');
      const byConstructor = assembly.constructorArguments.includes(opening);
      const lastOpening = assembly.setters.findLastIndex(({ bean }) => bean?.name === 'fileName');
      const before = (index: number): string[] =>
        [...assembly.constructorArguments, ...assembly.setters.slice(0, Math.max(index, 0))].map(
          ({ bean }) => bean?.name ?? '',
        );
      const late = [
        isOn('append') && !before(byConstructor ? 0 : assembly.setters.indexOf(opening)).includes('append') && 'append',
        isOn('rotateOnBoot') && !before(lastOpening).includes('rotateOnBoot') && 'rotateOnBoot',
      ].find((name) => name !== false);
      const item = late && assignmentOf(assembly, late)?.item;
      if (item) {
        const effect = late === 'append' ? 'the log is erased at each start' : 'it is not rotated at start-up';
        const cure = byConstructor
          ? 'Take fileName off constructorProperties, and list it last in properties.'
          : 'List it before fileName.';
        yield {
          span: item,
          message: `The file is opened before ${late} is set, so ${effect}. ${cure}`,
          fixes: () =>
            byConstructor
              ? []
              : [
                  unsafeFix(
                    `Swap ${late} and fileName`,
                    replace(opening.item, item.text),
                    replace(item, opening.item.text),
                  ),
                ],
        };
      } else if (!assignmentOf(assembly, 'append') && !isOn('rotateOnBoot')) {
        yield {
          span: opening.item,
          severity: 'info',
          message:
            'append is not set, so the log is erased at each start. To keep it, set append to true and list it before fileName.',
        };
      }
    }
  },
};
