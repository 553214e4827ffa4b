/** Order matters: a rule that masks comes before its echoes. */
import type { Rule } from '../../rules/rule';
import { byteOrderMark } from '../../rules/syntax/byte-order-mark';
import { duplicateKey } from '../../rules/syntax/duplicate-key';
import { malformedUnicodeEscape } from '../../rules/syntax/malformed-unicode-escape';
import { misreadCharacters } from '../../rules/syntax/misread-characters';
import type { Bundle } from '../model';
import { defaultLocaleFirst } from './family/default-locale-first';
import { emptyMessage } from './family/empty-message';
import { keyOnlyInTranslation } from './family/key-only-in-translation';
import { missingTranslations } from './family/missing-translations';
import { placeholderMismatch } from './family/placeholder-mismatch';
import { unusedMessage } from './family/unused-message';
import { wrongLocaleSuffix } from './family/wrong-locale-suffix';
import { commentInMessage } from './file/comment-in-message';
import { fragileEncoding } from './file/fragile-encoding';
import { garbledText } from './file/garbled-text';
import { lostBackslash } from './file/lost-backslash';
import { messageCutShort } from './file/message-cut-short';
import { mixedEncodings } from './file/mixed-encodings';
import { quotedMessage } from './file/quoted-message';
import { spaceAfterMessage } from './file/space-after-message';
import { spaceInMessageKey } from './file/space-in-message-key';
import { swallowedEntry } from './file/swallowed-entry';
import { unfinishedLastCharacter } from './file/unfinished-last-character';
import { wrongCodePage } from './file/wrong-code-page';
import { MESSAGE_RULES } from './messages';

export const BUNDLE_RULES: readonly Rule<Bundle>[] = [
  wrongLocaleSuffix,
  unfinishedLastCharacter,
  mixedEncodings,
  malformedUnicodeEscape,
  byteOrderMark,
  misreadCharacters,
  garbledText,
  wrongCodePage,
  fragileEncoding,
  spaceInMessageKey,
  messageCutShort,
  swallowedEntry,
  duplicateKey,
  lostBackslash,
  ...MESSAGE_RULES,
  placeholderMismatch,
  commentInMessage,
  quotedMessage,
  spaceAfterMessage,
  emptyMessage,
  keyOnlyInTranslation,
  unusedMessage,
  missingTranslations,
  defaultLocaleFirst,
];
