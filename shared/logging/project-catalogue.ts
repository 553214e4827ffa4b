/** A runtime's catalogue, together with the classes of the user's sources and libraries. */
import { ancestryOf, nestedClassMeantBy } from '../project/ancestry';
import type { JavaClass, Project } from '../project/facts';
import { packageOf, simpleName } from '../text/java';
import { closest } from '../text/suggest';
import { Catalogue, type ClassInfo, type CustomClass, type Verdict } from './catalogue';
import type { ClassKind } from './keys';

/** How a runtime creates a class. Injection reaches even what is not public. */
export type Construction = 'without arguments' | 'with arguments' | 'by injection';

export function withProject<Info extends ClassInfo>(
  catalogue: Catalogue<Info>,
  project: Project | undefined,
  constructionOf: (name: string) => Construction = () => 'without arguments',
): Catalogue<Info> {
  return project ? new ProjectCatalogue(catalogue, project, constructionOf) : catalogue;
}

class ProjectCatalogue<Info extends ClassInfo> extends Catalogue<Info> {
  private readonly described = new Map<string, CustomClass<Info> | undefined>();

  constructor(
    private readonly own: Catalogue<Info>,
    private readonly project: Project,
    private readonly constructionOf: (name: string) => Construction,
  ) {
    super(own.classes, own.closedPackages);
  }

  override custom(name: string): CustomClass<Info> | undefined {
    if (!this.described.has(name)) {
      const source = this.isRuntimes(name) ? undefined : this.project.classNamed(name);
      this.described.set(name, source && this.describe(source));
    }
    return this.described.get(name);
  }

  override usableCustom(kind: ClassKind): CustomClass<Info>[] {
    return this.project
      .loggingClasses()
      .flatMap(({ name }) => this.custom(name) ?? [])
      .filter(({ kinds, obstacle }) => kinds.includes(kind) && !obstacle);
  }

  override judge(name: string, kind: ClassKind): Verdict {
    const custom = this.custom(name);
    if (custom) return judgeCustom(custom, kind);
    const verdict = this.own.judge(name, kind);
    if (this.isRuntimes(name) || (verdict.is === 'missing' && verdict.certain)) return verdict;

    const nested = nestedClassMeantBy(this.project, name);
    if (nested) return { is: 'missing', certain: true, suggestion: nested.name };
    const container = packageOf(name);
    const certain = container !== '' && (this.project.ownsPackage(container) || !!this.custom(container)?.source.place);
    if (!certain && container !== '') return verdict;

    const names = kind === 'object' ? this.project.classNames() : this.usableCustom(kind).map((info) => info.name);
    const moved = names.find((candidate) => simpleName(candidate) === simpleName(name));
    if (certain) return { is: 'missing', certain, suggestion: closest(name, names) ?? moved };
    return moved ? { is: 'missing', certain, suggestion: moved } : verdict;
  }

  /** What the catalogue says holds even inside the runtime's own sources. */
  private isRuntimes(name: string): boolean {
    return name.startsWith('java.') || !!this.get(name);
  }

  private describe(source: JavaClass): CustomClass<Info> {
    const { lineage, roots, isComplete } = ancestryOf(this.project, source, (name) => this.isRuntimes(name));
    const base = this.get(lineage.at(-1)?.superclass ?? '');
    const keys = [...new Set(lineage.flatMap((member) => member.keys))];
    return {
      name: source.name,
      source,
      lineage,
      base,
      kinds: [...new Set(roots.flatMap((name) => this.get(name)?.kind ?? []))],
      isFullyKnown: isComplete,
      keys,
      inherited: base?.passesKeysOn ? base.properties : [],
      obstacle: obstacleOf(source, this.constructionOf(source.name)),
    };
  }
}

function judgeCustom(custom: CustomClass, wanted: ClassKind): Verdict {
  const { name, kinds, obstacle, isFullyKnown } = custom;
  const info: ClassInfo = { name, kind: kinds[0] ?? 'object', summary: '', properties: [] };
  if (wanted !== 'object' && !kinds.includes(wanted))
    return isFullyKnown ? { is: 'wrong-kind', info } : { is: 'unknown' };
  return obstacle ? { is: 'unusable', info: { ...info, obstacle } } : { is: 'unknown' };
}

function obstacleOf(source: JavaClass, construction: Construction): string | undefined {
  const { kind, isAbstract, isPublic, constructors } = source;
  if (kind !== 'class' && kind !== 'record') return `is an ${kind}`;
  if (isAbstract) return 'is abstract';
  if (construction === 'by injection') return undefined;
  if (!isPublic) return 'is not public';
  if (!constructors) return undefined;
  if (construction === 'with arguments') return constructors.length > 0 ? undefined : 'has no public constructor';
  return constructors.some(({ length }) => length === 0) ? undefined : 'has no public constructor without parameters';
}
