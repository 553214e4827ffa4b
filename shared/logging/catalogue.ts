import type { JavaClass } from '../project/facts';
import { isClassName, simpleName } from '../text/java';
import { closest } from '../text/suggest';
import type { ClassKind, Property } from './keys';

export interface ClassInfo {
  readonly name: string;
  readonly kind: ClassKind;
  /** One or two sentences of Markdown. */
  readonly summary: string;
  readonly properties: readonly Property[];
  /** Why the runtime cannot create it, as a predicate: "is abstract". */
  readonly obstacle?: string;
  /** It looks its keys up under the name of the instance's class, so a subclass has them under its own. */
  readonly passesKeysOn?: boolean;
}

/** A class of the project or its libraries. Its shape is known, but not all that it does. */
export interface CustomClass<Info extends ClassInfo = ClassInfo> {
  readonly name: string;
  readonly source: JavaClass;
  /** Itself, then its superclasses below `base`. */
  readonly lineage: readonly JavaClass[];
  /** The runtime's class that it extends. */
  readonly base: Info | undefined;
  readonly kinds: readonly ClassKind[];
  /** False when an unknown ancestor may make it of a further kind. */
  readonly isFullyKnown: boolean;
  /** The keys that its own code reads, and those that it has from `base`. */
  readonly keys: readonly string[];
  readonly inherited: readonly Property[];
  readonly obstacle: string | undefined;
}

/** What becomes of a class name where a class of some kind is wanted. */
export type Verdict =
  | { readonly is: 'usable' | 'wrong-kind' | 'unusable'; readonly info: ClassInfo }
  /** Somebody else's class, which exists or may well do so. */
  | { readonly is: 'unknown' }
  /** `certain` unless it is only suspiciously close to a known name. */
  | { readonly is: 'missing'; readonly certain: boolean; readonly suggestion: string | undefined };

export function mayLoad(verdict: Verdict): boolean {
  return verdict.is === 'usable' || verdict.is === 'unknown';
}

/** The logging classes that a runtime has. */
export class Catalogue<Info extends ClassInfo = ClassInfo> {
  private readonly byName: ReadonlyMap<string, Info>;

  constructor(
    readonly classes: readonly Info[],
    /** The prefixes of the packages that have no logging class beyond these. */
    readonly closedPackages: readonly string[],
  ) {
    this.byName = new Map(classes.map((info) => [info.name, info]));
  }

  with(classes: readonly ClassInfo[], closedPackages: readonly string[] = []): Catalogue {
    return new Catalogue([...this.classes, ...classes], [...this.closedPackages, ...closedPackages]);
  }

  get(name: string): Info | undefined {
    return this.byName.get(name);
  }

  /** The project's class of that name. Without a project there is none. */
  custom?(name: string): CustomClass<Info> | undefined;

  /** Costly, since it searches the project. */
  usableCustom?(kind: ClassKind): CustomClass<Info>[];

  usable(kind: ClassKind): ClassInfo[] {
    return this.classes.filter((info) => info.kind === kind && !info.obstacle);
  }

  judge(name: string, kind: ClassKind): Verdict {
    const info = this.get(name);
    if (info && info.kind !== kind && kind !== 'object') return { is: 'wrong-kind', info };
    if (info) return { is: info.obstacle ? 'unusable' : 'usable', info };

    const candidates = this.usable(kind).map((candidate) => candidate.name);
    const closed = kind !== 'object' && this.closedPackages.some((prefix) => name.startsWith(prefix));
    if (closed || !isClassName(name) || candidates.some((candidate) => simpleName(candidate) === name)) {
      return { is: 'missing', certain: true, suggestion: closest(name, candidates) ?? bySimpleName(name, candidates) };
    }
    const suggestion = closest(name, candidates);
    return suggestion ? { is: 'missing', certain: false, suggestion } : { is: 'unknown' };
  }
}

function bySimpleName(name: string, candidates: readonly string[]): string | undefined {
  const wanted = simpleName(name);
  const match = closest(wanted, candidates.map(simpleName), Math.floor(wanted.length / 4));
  return candidates.findLast((candidate) => simpleName(candidate) === match);
}
