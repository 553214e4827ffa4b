import { keyOfParentClass } from '../../../rules/project/key-of-parent-class';
import type { Rule } from '../../../rules/rule';
import { appendedXml } from './appended-xml';
import { bufferedUntilSevere } from './buffered-until-severe';
import { countRenamesFile } from './count-renames-file';
import { countWithoutLimit } from './count-without-limit';
import { fileDefaults } from './file-defaults';
import { incompleteFormat } from './incomplete-format';
import { invalidFormat } from './invalid-format';
import { logErasedAtStart } from './log-erased-at-start';
import { misleadingFilePattern } from './misleading-file-pattern';
import { missingRequiredKey } from './missing-required-key';
import { rotationWipesLog } from './rotation-wipes-log';
import { selfTargetingHandler } from './self-targeting-handler';
import { systemPropertyInFile } from './system-property-in-file';
import { textAfterLineBreak } from './text-after-line-break';
import { unusedFormat } from './unused-format';
import { wrongClassPrefix } from './wrong-class-prefix';

/** About the JDK’s handlers and formatters, under any log manager that lets them read their keys. */
export const JDK_CLASS_RULES: readonly Rule[] = [
  missingRequiredKey,
  selfTargetingHandler,
  bufferedUntilSevere,
  misleadingFilePattern,
  rotationWipesLog,
  countWithoutLimit,
  countRenamesFile,
  logErasedAtStart,
  appendedXml,
  fileDefaults,
  invalidFormat,
  incompleteFormat,
  textAfterLineBreak,
  unusedFormat,
];

/** About keys that are addressed to class names. */
export const CLASS_KEY_RULES: readonly Rule[] = [systemPropertyInFile, keyOfParentClass, wrongClassPrefix];
