import type { JavaClass, Project } from './facts';

const MOST_NESTING = 4;

export interface Ancestry {
  /** The class, then those of its superclasses that the project has. */
  readonly lineage: readonly JavaClass[];
  /** The classes and interfaces above it at which the search was told to stop. */
  readonly roots: readonly string[];
  /** False when an ancestor is nowhere to be found, or the classes extend each other. */
  readonly isComplete: boolean;
}

export function ancestryOf(project: Project, start: JavaClass, isRoot: (name: string) => boolean): Ancestry {
  const lineage = [start];
  const roots: string[] = [];
  const seen = new Set([start.name]);
  let isComplete = true;
  const queue = [start];
  for (const current of queue) {
    for (const name of [current.superclass, ...current.interfaces]) {
      if (name === undefined) continue;
      const isSuperclass = name === current.superclass && current === lineage.at(-1);
      if (seen.has(name)) {
        if (isSuperclass) isComplete = false;
        continue;
      }
      seen.add(name);
      if (isRoot(name)) {
        roots.push(name);
        continue;
      }
      const ancestor = project.classNamed(name);
      if (!ancestor) isComplete = false;
      else queue.push(ancestor);
      if (ancestor && isSuperclass) lineage.push(ancestor);
    }
  }
  return { lineage, roots, isComplete };
}

/** The nested class that a name with dots throughout stands for: `a.B$C` for `a.B.C`. */
export function nestedClassMeantBy(project: Project, name: string): JavaClass | undefined {
  let binary = name;
  for (let depth = 0; depth < MOST_NESTING && binary.includes('.'); depth++) {
    const dot = binary.lastIndexOf('.');
    binary = `${binary.slice(0, dot)}$${binary.slice(dot + 1)}`;
    const found = project.classNamed(binary);
    if (found) return found;
  }
  return undefined;
}
