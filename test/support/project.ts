/** A project in memory, for tests of what a configuration makes of one. */
import type { JavaClass, Place, Project } from '../../shared/project/facts';
import type { ProjectSketch } from '../../shared/project/sketch';
import { packageOf } from '../../shared/text/java';

export function placeIn(name: string, line = 0): Place {
  const start = { line, character: 0 };
  return { path: `/app/src/main/java/${name.replaceAll('.', '/')}.java`, range: { start, end: start } };
}

export function projectOf(sketch: ProjectSketch, answers: Partial<Project> = {}): Project {
  const classes = (sketch.classes ?? []).map((given): JavaClass => ({
    superclass: 'java.lang.Object',
    interfaces: [],
    kind: 'class',
    isPublic: true,
    isAbstract: false,
    constructors: [[]],
    setters: [],
    keys: [],
    place: given.library ? undefined : placeIn(given.name),
    ...given,
  }));
  const sources = classes.filter(({ place }) => place);
  const packages = [...new Set(sources.map(({ name }) => packageOf(name)))];
  return {
    classNamed: (name) => classes.find((candidate) => candidate.name === name),
    loggingClasses: () => classes,
    ownsPackage: (name) => packages.includes(name),
    placeOf: (name) => sources.find((source) => source.name === name || packageOf(source.name) === name)?.place,
    packages: () => packages,
    classNames: () => sources.map(({ name }) => name).filter((name) => !name.includes('$')),
    isInLibrary: (name) => classes.some((one) => one.library && `${one.name}.`.startsWith(`${name}.`)),
    loggers: () => (sketch.loggers ?? []).map((name) => ({ name, api: 'jul', place: placeIn(name, 5) })),
    overrides: () => [],
    diversions: () => sketch.diversions ?? [],
    loadsConfiguration: () => false,
    dependencies: () => sketch.dependencies ?? [],
    sourceRoot: () => '/app/src/main/java',
    ...answers,
  };
}
