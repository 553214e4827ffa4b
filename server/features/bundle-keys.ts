/** A message key, which is one thing whether the cursor is on it in a bundle or in Java. */
import { dirname } from 'node:path';
import type { Location, Position, Range, TextDocumentPositionParams } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import type { Bundle, Definition, Member } from '../../shared/bundles/model';
import { entriesFor, escapeForJava, keyAt, renameKey, type FileEdits } from '../../shared/editing/bundles/keys';
import { meet } from '../../shared/editing/java/ranges';
import type { KeyUse } from '../../shared/project/bundle-facts';
import type { Place } from '../../shared/project/facts';
import type { Settings } from '../../shared/protocol';
import { readSource } from '../workspace/files';
import { safeEdits, wouldDamage } from '../workspace/safe-edits';
import { nativePath } from '../workspace/shelf';
import type { JavaFile, Workspace } from '../workspace/workspace';
import type { Answers, DocumentEdits } from './feature';
import { locationOf } from './places';

export interface Key {
  readonly name: string;
  /** The document that the cursor is in, with the key's place there. */
  readonly uri: string;
  readonly range: Range;
  readonly settings: Settings;
  /** False on the name of a constant, which is for the Java extension to follow and rename. */
  readonly isSpelled: boolean;
  /** A file from each folder that has a part of its bundle. */
  readonly bundles: readonly Bundle[];
}

/** One answer for a key in a bundle and in Java. */
export function forKey<Params extends TextDocumentPositionParams, Result>(
  workspace: Workspace,
  answer: (key: Key, params: Params) => Result | null | Promise<Result | null>,
): Answers<Params, Result> {
  return {
    bundle: async (bundle, snapshot, params) => {
      const { uri, settings } = snapshot;
      const token = keyAt(bundle.document, snapshot.offsetAt(params.position));
      if (!token) return null;
      const elsewhere = (bundle.name === undefined ? undefined : bundle.facts?.bundleFiles(bundle.name)) ?? [];
      const others = (await bundlesAmong(workspace, elsewhere, settings)).filter(
        ({ family }) => family.folder !== bundle.family.folder,
      );
      const range = snapshot.rangeOf(token);
      return answer({ name: token.text, uri, range, settings, isSpelled: true, bundles: [bundle, ...others] }, params);
    },
    java: async (file, params) => {
      const key = await keyInJava(workspace, file, params.position);
      return key && answer(key, params);
    },
  };
}

/** The use whose literal or argument holds a position. */
export function useAt({ facts, path }: JavaFile, at: Position): { use: KeyUse; literal?: Place } | undefined {
  const holds = (place: Place | undefined): boolean =>
    place?.path === path && meet(place.range, { start: at, end: at });
  const spelled = facts.keyUses?.find(({ literal }) => holds(literal));
  if (spelled) return { use: spelled, literal: spelled.literal };
  const use = facts.keyUses?.findLast(({ place }) => holds(place));
  return use && { use };
}

/** Undefined unless the bundle has the key, since a logger's message need not be one. */
export async function keyInJava(workspace: Workspace, file: JavaFile, position: Position): Promise<Key | undefined> {
  const found = useAt(file, position);
  const name = found?.use.key;
  if (!found || name === undefined) return undefined;
  const { use, literal } = found;
  const bundles = await bundlesNamed(workspace, file, use.bundle);
  if (!bundles.some(({ family }) => family.definitionsOf(name).length > 0)) return undefined;
  const { uri, settings } = file;
  return { name, uri, settings, bundles, range: (literal ?? use.place).range, isSpelled: literal !== undefined };
}

export function bundlesNamed(workspace: Workspace, { project, settings }: JavaFile, name: string): Promise<Bundle[]> {
  return bundlesAmong(workspace, project.bundles?.bundleFiles(name) ?? [], settings);
}

async function bundlesAmong(workspace: Workspace, paths: readonly string[], settings: Settings): Promise<Bundle[]> {
  const byFolder = new Map<string, Bundle>();
  for (const path of paths) {
    const analysis = byFolder.has(dirname(path)) ? undefined : (await workspace.fileAt(path, settings))?.analysis;
    if (analysis?.kind === 'bundle') byFolder.set(dirname(path), analysis.bundle);
  }
  return [...byFolder.values()];
}

/** The original's entry, so that the editor goes straight there. From that entry, or without one, the translations. */
export async function definitionsOf(workspace: Workspace, key: Key): Promise<Location[]> {
  const all = key.bundles.flatMap(({ family }) => family.definitionsOf(key.name));
  const elsewhere = all.filter(({ member }) => nativePath(member.path) !== URI.parse(key.uri).fsPath);
  const originals = elsewhere.filter(({ member }) => key.bundles.some(({ family }) => family.original === member));
  return locationsOf(workspace, [originals, elsewhere].find((some) => some.length > 0) ?? all, key.settings);
}

export async function referencesTo(workspace: Workspace, key: Key, withEntries: boolean): Promise<Location[]> {
  const entries = membersOf(key).flatMap((member) => entriesFor(member, key.name).map((entry) => ({ member, entry })));
  const places = usesOfBundle(workspace, key).flatMap((use) => (use.key === key.name ? [use.place] : []));
  const inCode = [...new Map(places.map((place) => [JSON.stringify(place), locationOf(place)])).values()];
  return withEntries ? inCode.concat(await locationsOf(workspace, entries, key.settings)) : inCode;
}

/** Throws an error for the user rather than rename only a part. */
export async function renameEverywhere(workspace: Workspace, key: Key, newName: string): Promise<DocumentEdits[]> {
  if (workspace.editor.rootOf(key.uri) !== undefined && !workspace.indexOf(key.uri, key.settings)) {
    throw new Error('The code that uses this key is not indexed yet. Try again in a moment.');
  }
  const { files, literals } = renameKey(membersOf(key), usesOfBundle(workspace, key), key.name, newName);
  const sources = new Map<string, DocumentEdits>();
  for (const { path, range } of literals) {
    const source = sources.get(path) ?? javaEdits(workspace, path);
    source.edits.push({ range, newText: escapeForJava(newName) });
    sources.set(path, source);
  }
  return (await bundleEdits(workspace, files, key.settings)).concat([...sources.values()]);
}

/** Edits for files of a bundle, open or not. Throws an error for the user if one would be damaged. */
export function bundleEdits(
  workspace: Workspace,
  files: readonly FileEdits[],
  settings: Settings,
): Promise<DocumentEdits[]> {
  return Promise.all(
    files.map(async ({ path, edits }) => {
      const snapshot = await workspace.fileAt(path, settings);
      if (!snapshot) throw new Error(`Cannot read ${path}.`);
      return { uri: snapshot.uri, version: snapshot.version, edits: safeEdits(snapshot, edits) };
    }),
  );
}

function javaEdits(workspace: Workspace, path: string): DocumentEdits {
  const open = workspace.documentAt(path);
  const mayBeMisread = !open || open.getText().includes('\ufffd');
  if (mayBeMisread && readSource(path).encoding === 'iso-8859-1') throw wouldDamage(path, 'iso-8859-1');
  return { uri: open?.uri ?? URI.file(path).toString(), version: open?.version ?? null, edits: [] };
}

/** A file with a wrong suffix is in no family, but has the key all the same. */
function membersOf({ bundles }: Key): Member[] {
  const members = bundles.flatMap((bundle) => [...bundle.family.members, bundle]);
  return [...new Map(members.map((member) => [member.path, member])).values()];
}

/** From every module that sees one of the bundle's files. */
function usesOfBundle(workspace: Workspace, key: Key): KeyUse[] {
  const index = workspace.indexOf(key.uri, key.settings);
  const name = key.bundles[0]?.name;
  if (!index || name === undefined) return [];
  const paths = new Set(membersOf(key).map(({ path }) => nativePath(path)));
  return index.allModules.flatMap((module) => {
    const { bundles } = index.projectOf(module);
    return bundles.bundleFiles(name).some((path) => paths.has(nativePath(path))) ? bundles.keyUses(name) : [];
  });
}

async function locationsOf(
  workspace: Workspace,
  found: readonly Definition[],
  settings: Settings,
): Promise<Location[]> {
  const locations: Location[] = [];
  for (const { member, entry } of found) {
    const snapshot = await workspace.fileAt(member.path, settings);
    if (snapshot) locations.push({ uri: snapshot.uri, range: snapshot.rangeOf(entry.key) });
  }
  return locations;
}
