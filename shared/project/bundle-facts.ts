/** What code does with message bundles. Bundles go by their dotted base names. */
import type { Place } from './facts';

/** Where code asks for a bundle. */
export interface BundleReference {
  readonly bundle: string;
  /** The logger that it is given to, if any. */
  readonly logger?: string | undefined;
  /** False when a class loader, a module or a `Control` of the caller's choosing does the look-up. */
  readonly isPlain: boolean;
  readonly place: Place;
}

/** What becomes of a message after it is looked up. */
export type Formatting =
  /** `MessageFormat`, whatever the text. */
  | 'message-format'
  /** `Formatter.formatMessage`: only with parameters, and only if the text has a placeholder. */
  | 'log-record'
  | 'printf'
  /** It is certainly used as it stands. */
  | 'none'
  | 'unknown';

/** Where code looks a key up. */
export interface KeyUse {
  readonly bundle: string;
  /** Undefined when it is computed. */
  readonly key: string | undefined;
  /** What a computed key certainly starts with. */
  readonly prefix?: string | undefined;
  /** The argument. */
  readonly place: Place;
  /** The text between the quotes of the literal that spells the whole key, here or in a constant. Rename changes it. */
  readonly literal?: Place | undefined;
  readonly formatting: Formatting;
  /** Undefined when that cannot be told, as for an array. */
  readonly argumentCount: number | undefined;
  /** What a missing key leads to. A logger prints it as it is, which is also how plain messages are logged. */
  readonly ifMissing: 'throws' | 'prints-key' | 'has-default';
}

export interface BundleFacts {
  bundleReferences(): readonly BundleReference[];
  keyUses(bundle: string): readonly KeyUse[];
  /** The base name by which code reaches a bundle's file, going by the resource folders. */
  bundleNameOf(path: string): string | undefined;
  /** The `.properties` files of a bundle among the sources, of every locale. */
  bundleFiles(bundle: string): readonly string[];
  /** Whether `getBundle` finds it, as a file or a class, among sources or libraries. Undefined when that cannot be told. */
  hasBundle(bundle: string): boolean | undefined;
  /** Whether nothing but `keyUses` can reach this key: no computed key, escaping bundle, template or other mention. */
  seesEveryUse(bundle: string, key: string): boolean;
}
