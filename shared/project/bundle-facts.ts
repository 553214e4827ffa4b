/** What code does with message bundles. Bundles go by their dotted base names. */
import type { Place } from './place';

/** Where code asks for a bundle. */
export interface BundleReference {
  readonly bundle: string;
  /** The JUL logger that it is given to, if any. A `System.Logger` keeps its bundle to itself. */
  readonly logger?: string | undefined;
  /** False when a class loader, a module or a `Control` of the caller's choosing does the look-up. */
  readonly isPlain: boolean;
  /** Whether the code carries on when there is no such bundle. */
  readonly isOptional?: boolean;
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
  /** What a missing key leads to. Only a logger `prints-key`, which is also how plain messages are logged. */
  readonly ifMissing: 'throws' | 'yields-null' | 'yields-key' | 'prints-key' | 'has-default';
}

/** A project's own method that looks a key up. */
export interface BundleWrapper {
  /** With its class, as in `com.acme.Messages.get`. */
  readonly method: string;
  /** Without it, the bundle is the one that the method's class loads. */
  readonly bundle?: string;
  /** Counted from 0. The arguments after it are the message's. */
  readonly keyArgument?: number;
  readonly formatting?: 'message-format' | 'printf' | 'none';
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
  /** Where the code that runs with this module gives a JUL logger a bundle. */
  loggerBundles?(logger: string): readonly BundleReference[];
  /** Whether a class or a library has a part of it, so that it may have keys which `bundleFiles` lack. */
  hasUnreadPart?(bundle: string): boolean;
  /** Whether nothing but `keyUses` can reach this key: no computed key, escaping bundle, template or other mention. */
  seesEveryUse(bundle: string, key: string): boolean;
}
