import { basename, dirname, join, sep } from 'node:path';
import type { BundleWrapper } from '../../shared/project/bundle-facts';
import type {
  CodeLogger,
  Diversion,
  JavaClass,
  Override,
  Place,
  Project,
  SourceFacts,
} from '../../shared/project/facts';
import { packageOf, simpleName } from '../../shared/text/java';
import { NOTHING } from '../java/contract';
import type { JavaReader, JavaSource } from '../java/parser';
import { openLibrary, type Library } from '../libraries/library';
import { ModuleBundles } from './bundles';
import { contextFor } from './context';
import type { Module } from './module';
import { scopeOf, type Scope } from './scope';
import { activeDiversions, declaredDiversions, distinct, loadsConfiguration, setUpTexts, type Text } from './set-up';
import type { Mark, SourceFile } from './source-file';

/** What a project needs of the index that it is part of. */
export interface Surroundings {
  readonly index: {
    readonly allModules: readonly Module[];
    moduleOf(path: string): Module;
    ancestorsOf(module: Module): Module[];
    projectOf(module: Module): ModuleProject;
  };
  readonly reader: () => JavaReader | undefined;
  readonly classPath: (folder: string) => readonly string[];
  readonly onSkipped: (path: string, reason: string) => void;
  readonly wrappers?: readonly BundleWrapper[] | undefined;
}

const NO_FACTS: JavaSource = { ...NOTHING, hasErrors: false };
const LOGGING_KIND = /(Handler|Formatter|Filter|ErrorManager)$/;

/** The code that one module can see. Each answer is worked out when it is first asked for, from as few files as can give it. */
export class ModuleProject implements Project {
  private answers = new Map<string, unknown>();
  private known: { readonly scope: Scope; readonly libraries: readonly Library[] } | undefined;

  constructor(
    readonly module: Module,
    private readonly around: Surroundings,
  ) {}

  get bundles(): ModuleBundles {
    return this.once('bundles', () => new ModuleBundles(this, this.around));
  }

  forget(): void {
    this.answers = new Map();
  }

  classNamed(name: string): JavaClass | undefined {
    return this.once(`class ${name}`, () => {
      for (const file of this.filesDeclaring(name)) {
        const found = this.parse(file).classes.find((candidate) => candidate.name === name);
        if (found) return found;
      }
      return this.libraries.find((library) => library.has(name))?.classNamed(name);
    });
  }

  mainsOf(file: SourceFile): JavaSource['mains'] {
    return file.matches(/\bvoid\s+main\s*\(/) ? this.parse(file).mains : [];
  }

  loggingClasses(): readonly JavaClass[] {
    return this.once('logging classes', () => {
      const found = new Map(
        this.libraries.flatMap((library) => library.loggingClasses()).map((type) => [type.name, type]),
      );
      const heirs = this.filesBySupertype();
      // By simple names, which finds too many rather than too few. The catalogue follows the real inheritance.
      const bases = new Set([...found.keys()].map(ownName));
      for (const file of this.marked('logs'))
        for (const name of file.supertypeNames()) if (LOGGING_KIND.test(name)) bases.add(name);
      for (const base of bases) {
        for (const type of (heirs.get(base) ?? []).flatMap((file) => this.parse(file).classes)) {
          if (![type.superclass ?? '', ...type.interfaces].some((parent) => ownName(parent) === base)) continue;
          found.set(type.name, type);
          bases.add(ownName(type.name));
        }
      }
      return [...found.values()];
    });
  }

  ownsPackage(name: string): boolean {
    return this.once(`owns ${name}`, () => {
      const files = this.filesIn(name);
      if (name === '' || files.length === 0 || this.libraries.some((library) => library.hasPackage(name))) return false;
      const { modules, unresolvedGroups } = this.scope;
      const folder = sep + name.replaceAll('.', sep);
      const isOtherLanguage = (path: string): boolean =>
        /\.(kt|groovy|scala)$/.test(path) && dirname(path).endsWith(folder);
      // A package can be split with a module or a jar that is out of sight, or get classes from a generator.
      return (
        !unresolvedGroups.some((group) => `${name}.`.startsWith(`${group}.`)) &&
        !modules.some((module) => module.packages.has(name) && module.build?.generatesSources) &&
        !modules.some(({ others }) => [...others].some(isOtherLanguage)) &&
        !this.around.index.allModules.some((module) => !modules.includes(module) && module.packages.has(name))
      );
    });
  }

  placeOf(name: string): Place | undefined {
    const files = this.filesIn(name);
    const file = files.find(({ className }) => className === 'package-info') ?? files[0];
    if (!file) return this.classNamed(name)?.place;
    const start = { line: file.package.line, character: 0 };
    return { path: file.path, range: { start, end: start } };
  }

  packages(): readonly string[] {
    return this.once('packages', () =>
      [...new Set(this.scope.modules.flatMap((module) => [...module.packages.keys()]))].filter(Boolean),
    );
  }

  classNames(): readonly string[] {
    return this.once('class names', () =>
      ['', ...this.packages()].flatMap((name) =>
        this.filesIn(name).flatMap(({ className }) =>
          className === 'package-info' ? [] : name ? `${name}.${className}` : className,
        ),
      ),
    );
  }

  isInLibrary(name: string): boolean {
    return this.libraries.some((library) => library.has(name));
  }

  loggers(): readonly CodeLogger[] {
    return this.once('loggers', () =>
      this.marked('logs').flatMap((file) => (file.has('makesLoggers') ? this.homeOf(file).loggersOf(file) : [])),
    );
  }

  overrides(): readonly Override[] {
    return this.once('overrides', () => this.marked('logs').flatMap((file) => this.parse(file).overrides));
  }

  diversions(): readonly Diversion[] {
    return this.once('diversions', () => {
      const code = this.marked('diverts').map((file) => ({ path: file.path, text: file.text() }));
      return distinct([
        ...declaredDiversions(this.scope.dependencies, this.module.folder),
        ...this.libraries.flatMap((library) => library.diversions()),
        ...[...this.setUp(), ...code].flatMap(activeDiversions),
      ]);
    });
  }

  loadsConfiguration(): boolean {
    return this.once('loads', () => {
      // Without the program's sources, nobody can say that nothing does.
      if (this.scope.modules.every(({ sources }) => sources.size === 0) && !this.module.build) return true;
      return loadsConfiguration(this.setUp(), this.dependencies()) || this.marked('loadsConfiguration').length > 0;
    });
  }

  dependencies(): readonly string[] {
    return [...this.scope.dependencies, ...this.scope.libraries.map((path) => basename(path))];
  }

  sourceRoot(): string | undefined {
    for (const [name, [file]] of this.module.packages) {
      if (!file || this.module.isTest(file.path)) continue;
      const folder = dirname(file.path);
      const tail = name ? sep + name.replaceAll('.', sep) : '';
      if (folder.endsWith(tail)) return folder.slice(0, folder.length - tail.length);
    }
    return this.module.build && join(this.module.folder, 'src', 'main', 'java');
  }

  /** The facts of a source, as its own module sees them. It is parsed only for those that are looked at. */
  factsOf(file: SourceFile): SourceFacts {
    const home = this.homeOf(file);
    let ofBundles: ReturnType<ModuleBundles['factsOf']> | undefined;
    return {
      get classes() {
        return home.parse(file).classes;
      },
      get loggers() {
        return home.parse(file).loggers;
      },
      get calls() {
        return home.parse(file).calls;
      },
      get overrides() {
        return home.parse(file).overrides;
      },
      get keyUses() {
        return (ofBundles ??= home.bundles.factsOf(file)).keyUses;
      },
      get bundleReferences() {
        return (ofBundles ??= home.bundles.factsOf(file)).bundleReferences;
      },
    };
  }

  parse(file: SourceFile): JavaSource {
    if (file.facts) return file.facts;
    const { reader, onSkipped } = this.around;
    file.facts = reader()?.read(file.path, file.text(), contextFor(file, this.homeOf(file), this.around));
    if (file.facts?.hasErrors)
      onSkipped(file.path, file.facts.failure ?? 'parts of it could not be parsed, and are left out');
    return file.facts ?? NO_FACTS;
  }

  get scope(): Scope {
    return this.surroundings().scope;
  }

  get libraries(): readonly Library[] {
    return this.surroundings().libraries;
  }

  private surroundings(): NonNullable<ModuleProject['known']> {
    if (this.known) return this.known;
    const { index, classPath, onSkipped } = this.around;
    const scope = scopeOf(this.module, index.allModules, classPath(this.module.folder));
    return (this.known = { scope, libraries: scope.libraries.map((path) => openLibrary(path, onSkipped)) });
  }

  private loggersOf(file: SourceFile): readonly CodeLogger[] {
    file.loggers ??=
      file.facts?.loggers ??
      this.around.reader()?.readLoggers(file.path, file.text(), contextFor(file, this, this.around)).loggers;
    return file.loggers ?? [];
  }

  homeOf(file: SourceFile): ModuleProject {
    const { index } = this.around;
    return index.projectOf(index.moduleOf(file.path));
  }

  /** Another module's tests are out of sight. */
  private visible(module: Module, files: Iterable<SourceFile>): SourceFile[] {
    return [...files].filter(({ path }) => module === this.module || !module.isTest(path));
  }

  sources(): readonly SourceFile[] {
    return this.once('sources', () =>
      this.scope.modules.flatMap((module) => this.visible(module, module.sources.values())),
    );
  }

  private marked(mark: Mark): readonly SourceFile[] {
    return this.once(`marked ${mark}`, () => this.sources().filter((file) => file.has(mark)));
  }

  private filesIn(packageName: string): readonly SourceFile[] {
    return this.once(`in ${packageName}`, () =>
      this.scope.modules.flatMap((module) => this.visible(module, module.packages.get(packageName) ?? [])),
    );
  }

  /** The files whose text seems to declare a class, told without parsing any. */
  filesDeclaring(name: string): readonly SourceFile[] {
    return this.once(`declaring ${name}`, () => {
      const [outermost] = simpleName(name).split('$');
      const files = this.filesIn(packageOf(name));
      const named = files.filter(({ className }) => className === outermost || className === simpleName(name));
      if (named.length > 0 && !name.includes('$')) return named;
      const isDeclaredIn = (file: SourceFile): boolean => file.declaredNames().includes(ownName(name));
      return (named.length > 0 ? named : files).filter(isDeclaredIn);
    });
  }

  private filesBySupertype(): Map<string, SourceFile[]> {
    const heirs = new Map<string, SourceFile[]>();
    for (const file of this.sources()) {
      for (const name of file.supertypeNames()) if (!heirs.get(name)?.push(file)) heirs.set(name, [file]);
    }
    return heirs;
  }

  private setUp(): readonly Text[] {
    const modules = new Set([...this.scope.modules, ...this.around.index.ancestorsOf(this.module)]);
    return this.once('set-up', () => setUpTexts([...modules].flatMap(({ others }) => [...others])));
  }

  private once<Answer>(question: string, work: () => Answer): Answer {
    if (!this.answers.has(question)) this.answers.set(question, work());
    return this.answers.get(question) as Answer;
  }
}

/** A class's name without its package and its outer classes. */
function ownName(binaryName: string): string {
  return binaryName.slice(Math.max(binaryName.lastIndexOf('.'), binaryName.lastIndexOf('$')) + 1);
}
