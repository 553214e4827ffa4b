/** Gradle's `libs.versions.toml`, keyed by the accessors that scripts use: `libs.slf4j.api`. */
import { parse } from 'smol-toml';
import type { Declared } from './model';

export interface Catalogue {
  /** A library is a bundle of one. */
  readonly libraries: ReadonlyMap<string, readonly Declared[]>;
  readonly plugins: ReadonlyMap<string, { readonly id: string; readonly version: string | undefined }>;
  readonly versions: ReadonlyMap<string, string>;
}

export const NO_CATALOGUE: Catalogue = { libraries: new Map(), plugins: new Map(), versions: new Map() };

/** Throws at malformed TOML. */
export function parseCatalogue(text: string): Catalogue {
  const toml = parse(text);
  const section = (name: string, prefix: string): [string, unknown][] =>
    Object.entries(tableOf(toml[name])).map(([alias, value]) => [accessor(prefix, alias), value]);

  const versions = new Map<string, string>();
  const versionOf = (value: unknown): string | undefined => {
    const { ref, strictly, require, prefer } = tableOf(value);
    if (typeof ref === 'string') return versions.get(accessor('libs.versions', ref));
    return [value, prefer, strictly, require].find((choice) => typeof choice === 'string');
  };
  for (const [name, value] of section('versions', 'libs.versions')) versions.set(name, versionOf(value) ?? '');

  const libraries = new Map<string, Declared[]>();
  for (const [name, value] of section('libraries', 'libs')) {
    const entry = tableOf(value);
    const notation =
      textOf(value) ?? textOf(entry.module) ?? `${textOf(entry.group) ?? ''}:${textOf(entry.name) ?? ''}`;
    const [group, artifact, version = versionOf(entry.version)] = notation.split(':');
    if (group && artifact) libraries.set(name, [{ group, artifact, version }]);
  }
  const bundles = section('bundles', 'libs.bundles').map(([name, value]): [string, Declared[]] => {
    const aliases: unknown[] = Array.isArray(value) ? value : [];
    return [name, aliases.flatMap((alias) => libraries.get(accessor('libs', textOf(alias) ?? '')) ?? [])];
  });

  const plugins = section('plugins', 'libs.plugins').map(([name, value]) => {
    const entry = tableOf(value);
    const [id = '', version = versionOf(entry.version)] = (textOf(value) ?? textOf(entry.id) ?? '').split(':');
    return [name, { id, version }] as const;
  });
  return { libraries: new Map([...libraries, ...bundles]), plugins: new Map(plugins), versions };
}

function accessor(prefix: string, alias: string): string {
  return `${prefix}.${alias.replace(/[-_]/g, '.')}`;
}

function tableOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}
