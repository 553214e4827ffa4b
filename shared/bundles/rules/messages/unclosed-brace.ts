import type { MessagePart } from '../../../formats/message/parts';
import { unsafeFix, type Fix, type Rule } from '../../../rules/rule';
import { replace } from '../../../text/span';
import type { Bundle } from '../../model';
import { apostrophesInWords, quoteBraces, typographicApostrophes } from './quoting';
import { formattedParts, type Reading } from './reading';
import { rejection } from './rejection';

export const unclosedBrace: Rule<Bundle> = {
  name: 'unclosed-brace',
  severity: 'error',
  masks: true,
  description:
    'A `{` that is never closed spoils the whole message. MessageFormat throws, and a logger prints the text without its arguments. This is a warning where no caller is known.',
  example: { path: 'messages.properties', bad: 'saved=Saved {0} to {1', good: 'saved=Saved {0} to {1}' },
  *check(bundle) {
    for (const [part, reading] of formattedParts(bundle, 'broken')) {
      if (part.fault.kind !== 'unclosed') continue;
      const stretch = reading.slice(part);
      const apostrophes = /^\{\d+,/.test(stretch.text) ? apostrophesInWords(stretch) : [];
      const cure = apostrophes.length > 0 ? 'Use ’ for the apostrophe.' : "Close it, or write '{' to print it.";
      yield {
        ...rejection(bundle, reading, part, { reason: part.fault.reason, cure }),
        fixes: () => (apostrophes.length > 0 ? [typographicApostrophes(apostrophes)] : braceFixes(reading, part)),
      };
    }
  },
};

/** For a part that starts with a brace and lacks an end. */
export function braceFixes(reading: Reading, part: MessagePart): Fix[] {
  const { value } = reading;
  const stretch = reading.slice(part);
  const edits = stretch.matches(/\{\d+(?![\d,}])[)\]]?/g).map((opening) => {
    const [, start = '', bracket = ''] = /^(\{\d+)(.?)/.exec(opening.text) ?? [];
    // In "({0)" the bracket has a partner, and in "{0)" it is a slip for the brace.
    const hasPartner = /[([]/.test(value.text.charAt(value.indexAt(opening.start) - 1));
    return replace(opening, `${start}}${hasPartner ? bracket : ''}`);
  });
  const closing = edits.length > 0 ? [unsafeFix('Close the placeholder', ...edits)] : [];
  return [...closing, quoteBraces(stretch, part.depth)];
}
