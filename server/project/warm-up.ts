import type { ProjectIndex } from '.';

/** Does the costly reading ahead of any question, a file at a time. Each step yields the share that is done. */
export function* warmUp(index: ProjectIndex): Iterable<number> {
  const modules = index.allModules;
  const total = modules.reduce((sum, { sources }) => sum + sources.size + 1, 0);
  let done = 0;
  for (const module of modules) {
    for (const file of module.sources.values()) {
      file.declaredNames();
      yield (done += 0.5) / total;
    }
  }
  for (const module of modules) {
    const project = index.projectOf(module);
    for (const library of project.libraries) {
      library.loggingClasses();
      yield done / total;
    }
    for (const file of module.sources.values()) {
      if (file.has('logs')) project.parse(file);
      project.bundles.warm(file);
      yield (done += 0.5) / total;
    }
    yield ++done / total;
  }
}
