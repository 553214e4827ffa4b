import { readdirSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Project } from '../../shared/project/facts';
import type { BundleWrapper } from '../../shared/protocol';
import { isBuildFile } from '../builds/builds';
import { loadJavaReader, type JavaReader } from '../java/parser';
import { ProjectIndex } from '../project';
import { SourceFile } from '../project/source-file';
import { expandClassPath } from '../workspace/class-path';
import { note } from './output';

const noted = new Set<string>();

function newIndex(
  root: string,
  classPath: readonly string[],
  reader: () => JavaReader | undefined,
  wrappers?: readonly BundleWrapper[],
): ProjectIndex {
  return new ProjectIndex(resolve(root), {
    reader,
    wrappers,
    classPath: () => expandClassPath(classPath, '.'),
    onSkipped(path, reason) {
      if (!noted.has(path)) note(`Skipped ${path}: ${reason}.`);
      noted.add(path);
    },
  });
}

/** A folder as a project. */
export async function indexFolder(
  folder: string,
  classPath: readonly string[] = [],
  wrappers?: readonly BundleWrapper[],
): Promise<ProjectIndex> {
  let reader: JavaReader | undefined = undefined;
  const index = newIndex(folder, classPath, () => reader, wrappers);
  Array.from(index.scan());
  if (index.hasSources) reader = await loadJavaReader();
  return index;
}

/** All that is known around a file that is given by itself: the libraries that the user names. */
export function looseProject(file: string, classPath: readonly string[] | undefined): Project | undefined {
  if (!classPath) return undefined;
  const index = newIndex(file, classPath, () => undefined);
  return index.projectOf(index.moduleOf(index.root));
}

/** The project of a Java source that is given by itself: the nearest folder with a build file, or its source root. */
export function rootAround(file: string): string {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    if (hasBuildFile(folder)) return folder;
  }
  const packageNames = new SourceFile(file, () => undefined).package.name.split('.');
  return packageNames.reduceRight(
    (folder, name) => (basename(folder) === name ? dirname(folder) : folder),
    dirname(file),
  );
}

function hasBuildFile(folder: string): boolean {
  try {
    return readdirSync(folder).some(isBuildFile);
  } catch {
    return false;
  }
}
