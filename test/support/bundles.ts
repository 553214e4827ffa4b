/** Bundles and the code that uses them, in memory. */
import type { Shelf } from '../../shared/bundles/shelf';
import type { BundleFacts, KeyUse } from '../../shared/project/bundle-facts';
import { sourceOf, type Source } from '../../shared/properties/source';
import { placeIn } from './project';

/** Every folder seems to hold these files. */
export function shelfOf(files: Readonly<Record<string, string | Source>>): Shelf {
  const sources = new Map(
    Object.entries(files).map(([name, file]) => [name, typeof file === 'string' ? sourceOf(file) : file]),
  );
  return { namesIn: () => [...sources.keys()], read: (path) => sources.get(path.slice(path.lastIndexOf('/') + 1)) };
}

/** Code that loads the bundle `messages` and uses it in these ways, and in no other. */
export function bundleFactsOf(given: readonly Partial<KeyUse>[], answers: Partial<BundleFacts> = {}): BundleFacts {
  const bundle = 'messages';
  const place = placeIn('shop.Cart');
  const uses = given.map((use): KeyUse => ({
    bundle,
    key: undefined,
    place,
    formatting: 'unknown',
    argumentCount: undefined,
    ifMissing: 'throws',
    ...use,
  }));
  return {
    bundleReferences: () => [{ bundle, isPlain: true, place }],
    keyUses: () => uses,
    bundleNameOf: () => bundle,
    bundleFiles: () => [`/app/${bundle}.properties`],
    hasBundle: (name) => name === bundle,
    seesEveryUse: () => uses.every(({ key }) => key !== undefined),
    ...answers,
  };
}
