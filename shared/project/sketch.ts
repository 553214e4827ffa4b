import type { Diversion, JavaClass } from './facts';

/** Just enough of a code base for a rule's example. What it leaves out of a class is that of a plain public one. */
export interface ProjectSketch {
  readonly classes?: readonly (Pick<JavaClass, 'name'> & Partial<JavaClass>)[];
  readonly loggers?: readonly string[];
  readonly diversions?: readonly Diversion[];
  readonly dependencies?: readonly string[];
}
