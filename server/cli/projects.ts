import { resolve } from 'node:path';
import type { Project } from '../../shared/project/facts';
import { loadJavaReader, type JavaReader } from '../java/parser';
import { ProjectIndex } from '../project';
import { expandClassPath } from '../workspace/class-path';
import { note } from './output';

const noted = new Set<string>();

function newIndex(root: string, classPath: readonly string[], reader: () => JavaReader | undefined): ProjectIndex {
  return new ProjectIndex(resolve(root), {
    reader,
    classPath: () => expandClassPath(classPath, '.'),
    onSkipped(path, reason) {
      if (!noted.has(path)) note(`Skipped ${path}: ${reason}.`);
      noted.add(path);
    },
  });
}

/** A folder as a project. */
export async function indexFolder(folder: string, classPath: readonly string[] = []): Promise<ProjectIndex> {
  let reader: JavaReader | undefined = undefined;
  const index = newIndex(folder, classPath, () => reader);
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
