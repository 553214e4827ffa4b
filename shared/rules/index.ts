/** The rules that runtimes share, in groups. Order matters: a rule that masks comes before its echoes. */
import type { Rule, SyntaxRule } from './rule';
import { foreignKey } from './keys/foreign-key';
import { missingLevelSuffix } from './keys/missing-level-suffix';
import { misspelledKey } from './keys/misspelled-key';
import { separatorInKey } from './keys/separator-in-key';
import { unmatchedLogger } from './keys/unmatched-logger';
import { divertedRecords } from './project/diverted-records';
import { misspelledLogger } from './project/misspelled-logger';
import { discardedRecords } from './routing/discarded-records';
import { duplicateOutput } from './routing/duplicate-output';
import { hiddenByHandler } from './routing/hidden-by-handler';
import { hiddenByLogger } from './routing/hidden-by-logger';
import { noHandlers } from './routing/no-handlers';
import { rootOffIsNotGlobal } from './routing/root-off-is-not-global';
import { silentHandler } from './routing/silent-handler';
import { unattachedHandler } from './routing/unattached-handler';
import { byteOrderMark } from './syntax/byte-order-mark';
import { duplicateKey } from './syntax/duplicate-key';
import { malformedUnicodeEscape } from './syntax/malformed-unicode-escape';
import { misreadCharacters } from './syntax/misread-characters';
import { utf16 } from './syntax/utf-16';
import { backslashInPath } from './values/backslash-in-path';
import { brokenContinuation } from './values/broken-continuation';
import { dubiousClassName } from './values/dubious-class-name';
import { inlineComment } from './values/inline-comment';
import { invalidBoolean } from './values/invalid-boolean';
import { invalidLevel } from './values/invalid-level';
import { invalidNumber } from './values/invalid-number';
import { levelAsRank } from './values/level-as-rank';
import { quotedValue } from './values/quoted-value';
import { trailingSpace } from './values/trailing-space';
import { unknownCharset } from './values/unknown-charset';
import { unknownClass } from './values/unknown-class';
import { unusableClass } from './values/unusable-class';
import { wrongClassKind } from './values/wrong-class-kind';

/** About any properties file. */
export const SYNTAX_RULES: readonly SyntaxRule[] = [
  utf16,
  byteOrderMark,
  malformedUnicodeEscape,
  misreadCharacters,
  duplicateKey,
];

/** About values that the runtime refuses or misreads. */
export const VALUE_RULES: readonly Rule[] = [
  brokenContinuation,
  inlineComment,
  quotedValue,
  trailingSpace,
  backslashInPath,
  invalidLevel,
  levelAsRank,
  invalidBoolean,
  invalidNumber,
  unknownCharset,
  unknownClass,
  wrongClassKind,
  unusableClass,
  dubiousClassName,
];

/** About keys that miss their mark. `unusedKey` takes what is left, after a runtime’s own key rules. */
export const KEY_RULES: readonly Rule[] = [
  separatorInKey,
  foreignKey,
  misspelledKey,
  missingLevelSuffix,
  unmatchedLogger,
];

/** About how the file fits the code around it. */
export const PROJECT_RULES: readonly Rule[] = [misspelledLogger, divertedRecords];

/** About where records go. */
export const ROUTING_RULES: readonly Rule[] = [
  noHandlers,
  hiddenByHandler,
  hiddenByLogger,
  duplicateOutput,
  discardedRecords,
  silentHandler,
  unattachedHandler,
  rootOffIsNotGlobal,
];
