import type { Rule } from '../../../rules/rule';
import type { Bundle } from '../../model';
import { choiceWithoutLimit } from './choice-without-limit';
import { doubledApostrophe } from './doubled-apostrophe';
import { droppedText } from './dropped-text';
import { groupedIdentifier } from './grouped-identifier';
import { invalidMessageFormat } from './invalid-message-format';
import { invalidPlaceholder } from './invalid-placeholder';
import { misspelledNumberStyle } from './misspelled-number-style';
import { mistakenDateField } from './mistaken-date-field';
import { newerMessageFormat } from './newer-message-format';
import { printfPlaceholder } from './printf-placeholder';
import { quotedPlaceholder } from './quoted-placeholder';
import { unclosedBrace } from './unclosed-brace';
import { vanishingApostrophe } from './vanishing-apostrophe';

/** The rules about one message's text. Those that spoil the whole message come first. */
export const MESSAGE_RULES: readonly Rule<Bundle>[] = [
  unclosedBrace,
  droppedText,
  invalidPlaceholder,
  invalidMessageFormat,
  choiceWithoutLimit,
  newerMessageFormat,
  printfPlaceholder,
  quotedPlaceholder,
  vanishingApostrophe,
  doubledApostrophe,
  misspelledNumberStyle,
  groupedIdentifier,
  mistakenDateField,
];
