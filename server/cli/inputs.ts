import { accessSync, constants, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { Project } from '../../shared/project/facts';
import { indexFolder, looseProject } from './projects';

export interface Input {
  /** As the user wrote it, or as it is reached from the folder that they wrote. */
  readonly path: string;
  /** Whether the user gave this very file. */
  readonly named: boolean;
  readonly project: Project | undefined;
}

/** The files to check, each once. */
export async function inputsFor(paths: readonly string[], classPath: readonly string[] | undefined): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  for (const folder of paths.filter(isReadableFolder)) {
    const index = await indexFolder(folder, classPath);
    const files = index.allModules.flatMap(({ others }) => [...others]).filter((file) => file.endsWith('.properties'));
    for (const file of files.sort()) {
      const project = index.projectOf(index.moduleOf(file));
      if (!inputs.has(file))
        inputs.set(file, { path: join(folder, relative(index.root, file)), named: false, project });
    }
  }
  for (const path of paths.filter((candidate) => !isReadableFolder(candidate))) {
    const project = inputs.get(resolve(path))?.project ?? looseProject(path, classPath);
    inputs.set(resolve(path), { path, named: true, project });
  }
  return [...inputs.values()];
}

function isReadableFolder(path: string): boolean {
  try {
    accessSync(path, constants.R_OK);
    return statSync(path).isDirectory();
  } catch {
    // Reading it as a file will say what is wrong.
    return false;
  }
}
