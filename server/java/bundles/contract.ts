/** What one file does with bundles, before the rest of the project says which bundle a logger or a wrapper has. */
import type { BundleReference, BundleWrapper, KeyUse } from '../../../shared/project/bundle-facts';
import type { Place } from '../../../shared/project/facts';
import type { Value } from '../values';

export interface BundleContext {
  readonly wrappers: readonly BundleWrapper[];
  /** Where another file spells a constant. */
  literal(className: string, field: string): Place | undefined;
  /** The bundle in a field of this class or of any class above it. */
  inheritedBundleField(className: string, field: string): Value | undefined;
}

/** Where a key is looked up. A name that is undefined cannot be told. */
export interface Target {
  readonly kind: 'bundle' | 'logger' | 'wrapper-class';
  readonly name: string | undefined;
}

export interface Lookup extends Omit<KeyUse, 'bundle'> {
  readonly target: Target;
}

export interface SourceBundles {
  readonly references: readonly BundleReference[];
  readonly lookups: readonly Lookup[];
  /** The loggers that are given a bundle whose name is unknown. */
  readonly obscureLoggers: readonly string[];
  /** The bundles that go where they cannot be followed. Undefined may be any. */
  readonly escaping: readonly (string | undefined)[];
  /** The fields through which other files can reach a bundle. */
  readonly sharedFields: readonly { readonly field: string; readonly bundle: string }[];
  /** A name for each time that a variable with a bundle is used in a way that is understood. */
  readonly followedNames: readonly string[];
  readonly hasErrors?: boolean;
  /** Why nothing at all was read, as a clause. */
  readonly failure?: string | undefined;
}

export const NO_BUNDLES: SourceBundles = {
  references: [],
  lookups: [],
  obscureLoggers: [],
  escaping: [],
  sharedFields: [],
  followedNames: [],
};
