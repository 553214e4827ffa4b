import { KEY_RULES, PROJECT_RULES, ROUTING_RULES, SYNTAX_RULES, VALUE_RULES } from '../../../rules';
import { unusedKey } from '../../../rules/keys/unused-key';
import { unattachedHandler } from '../../../rules/routing/unattached-handler';
import type { Rule } from '../../../rules/rule';
import { CLASS_KEY_RULES, JDK_CLASS_RULES } from '../../jul/rules';
import { fileNotLoaded } from '../../jul/rules/file-not-loaded';
import { misplacedKey } from '../../jul/rules/misplaced-key';
import type { JuliConfiguration } from '../model';
import { handlerAlsoOnRoot } from './handler-also-on-root';
import { ignoredByJuli } from './ignored-by-juli';
import { invalidTimeFormat } from './invalid-time-format';
import { malformedPrefix } from './malformed-prefix';
import { missingComma } from './missing-comma';
import { otherFileHandlersKey } from './other-file-handlers-key';
import { parentHandlersCutOff } from './parent-handlers-cut-off';
import { sharedLogFile } from './shared-log-file';
import { silentWebApplication } from './silent-web-application';
import { surprisingDailyFile } from './surprising-daily-file';
import { takenForFalse } from './taken-for-false';
import { undeclaredHandler } from './undeclared-handler';
import { unfilledVariable } from './unfilled-variable';
import { unmatchedContainer } from './unmatched-container';
import { unreadHandlerKeys } from './unread-handler-keys';
import { unusedDeclaration } from './unused-declaration';

export const RULES: readonly Rule<JuliConfiguration>[] = [
  ...SYNTAX_RULES,
  unfilledVariable,
  missingComma,
  malformedPrefix,
  ...VALUE_RULES,
  takenForFalse,
  invalidTimeFormat,
  otherFileHandlersKey,
  ...CLASS_KEY_RULES,
  ...KEY_RULES,
  misplacedKey,
  unmatchedContainer,
  ignoredByJuli,
  unusedKey,
  undeclaredHandler,
  unreadHandlerKeys,
  silentWebApplication,
  // Here a handler is declared and attached in two steps, and each has a rule of its own.
  ...ROUTING_RULES.filter((rule) => rule !== unattachedHandler),
  unusedDeclaration,
  handlerAlsoOnRoot,
  parentHandlersCutOff,
  sharedLogFile,
  surprisingDailyFile,
  ...JDK_CLASS_RULES,
  ...PROJECT_RULES,
  fileNotLoaded,
];
