import { accessSync, constants, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { Project, SourceFacts } from '../../shared/project/facts';
import type { BundleWrapper } from '../../shared/protocol';
import type { ProjectIndex } from '../project';
import type { Module } from '../project/module';
import { indexFolder, looseProject, rootAround } from './projects';

export interface Input {
  /** As the user wrote it, or as it is reached from the folder that they wrote. */
  readonly path: string;
  /** Whether the user gave this very file. */
  readonly named: boolean;
  readonly project: Project | undefined;
  /** For a Java source. */
  readonly facts?: SourceFacts | undefined;
}

export interface InputOptions {
  readonly classPath?: readonly string[];
  readonly wrapper?: readonly BundleWrapper[];
}

/** The files to check, each once. */
export async function inputsFor(paths: readonly string[], { classPath, wrapper }: InputOptions): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  const indexes = new Map<string, ProjectIndex>();
  for (const folder of paths.filter(isReadableFolder)) {
    const index = await indexFolder(folder, classPath, wrapper);
    const files = index.allModules.flatMap((module) => filesToCheck(module, index));
    for (const file of files.sort()) {
      const path = join(folder, relative(index.root, file));
      if (!inputs.has(file)) inputs.set(file, { path, named: false, ...surroundingsOf(file, index) });
    }
  }
  for (const path of paths.filter((candidate) => !isReadableFolder(candidate))) {
    const file = resolve(path);
    let known: Pick<Input, 'project' | 'facts'> | undefined = inputs.get(file);
    if (!known && file.endsWith('.java')) {
      const root = rootAround(file);
      const index = indexes.get(root) ?? (await indexFolder(root, classPath, wrapper));
      indexes.set(root, index);
      known = surroundingsOf(file, index);
    }
    inputs.set(file, { project: looseProject(path, classPath), ...known, path, named: true });
  }
  return [...inputs.values()];
}

/** The properties files, and the Java sources that have to do with bundles. */
function filesToCheck(module: Module, index: ProjectIndex): string[] {
  const { bundles } = index.projectOf(module);
  const sources = [...module.sources.values()].filter((source) => {
    const { keyUses, bundleReferences } = bundles.factsOf(source);
    return keyUses.length + bundleReferences.length > 0;
  });
  return [...[...module.others].filter((file) => file.endsWith('.properties')), ...sources.map(({ path }) => path)];
}

function surroundingsOf(file: string, index: ProjectIndex): Pick<Input, 'project' | 'facts'> {
  const module = index.moduleOf(file);
  const project = index.projectOf(module);
  const source = module.sources.get(file);
  return { project, facts: source && project.factsOf(source) };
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
