import type { BundleFacts, BundleReference, KeyUse } from '../../../project/bundle-facts';
import type { Place } from '../../../project/facts';
import type { Example, Finding, RuleInfo } from '../../../rules/rule';
import type { Span } from '../../../text/span';
import type { Family } from '../../family';

/** A rule about what a Java source does with bundles. */
export interface JavaRule extends RuleInfo {
  /** Its texts are members of a class. `messages` is the content of `messages.properties`. */
  readonly example: Example & { readonly messages: string };
  check(code: JavaCode): Iterable<JavaFinding>;
}

export interface JavaCode {
  readonly keyUses: readonly KeyUse[];
  readonly references: readonly BundleReference[];
  readonly bundles: BundleFacts;
  /** A bundle's files, a family for each folder. None when some of its keys may lie elsewhere. */
  familiesOf(bundle: string): readonly Family[];
  spanOf(place: Place): Span;
}

export interface JavaFinding extends Finding {
  /** A key that could be created, and its bundle. */
  readonly bundle?: string;
  readonly key?: string;
}

export function javaExample(messages: string, bad: string, good: string): JavaRule['example'] {
  const summary = `\`${messages}\` in \`messages.properties\``;
  return { bad, good, messages, path: '/app/src/main/java/Cart.java', project: { summary } };
}
