/** Plain facts about a code base, read from its sources and jars without running anything. */
import type { Range } from '../protocol/documents';
import type { BundleFacts, BundleReference, KeyUse } from './bundle-facts';
import type { Place } from './place';

export type { Place };

export interface JavaClass {
  /** The binary name, with `$` before a nested class. */
  readonly name: string;
  /** Binary names. One that could not be resolved stands as it was written. */
  readonly superclass: string | undefined;
  readonly interfaces: readonly string[];
  readonly kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation';
  readonly isPublic: boolean;
  readonly isAbstract: boolean;
  /** The parameter types of each public constructor, the implicit one included. Undefined when that cannot be told. */
  readonly constructors: readonly (readonly string[])[] | undefined;
  /** Its own public setters, by bean name. */
  readonly setters: readonly { readonly name: string; readonly type: string }[];
  /** What it reads through `LogManager.getProperty` under its class's name: `colour` for `NAME.colour`. */
  readonly keys: readonly string[];
  /** The first sentence of its Javadoc, as plain text. */
  readonly summary?: string | undefined;
  /** Its name in the source. A compiled class has none. */
  readonly place?: Place | undefined;
  /** The jar or class folder of a compiled class. */
  readonly library?: string | undefined;
}

export type LoggingApi = 'jul' | 'system' | 'platform' | 'juli' | 'jboss';

/** Where code asks for a logger whose name is known. */
export interface CodeLogger {
  readonly name: string;
  readonly api: LoggingApi;
  /** The call, or Lombok's annotation. */
  readonly place: Place;
  /** The name of the variable that keeps it. */
  readonly variable?: Range | undefined;
}

/** A call that logs, on a logger whose name is known. */
export interface LogCall {
  readonly logger: string;
  readonly api: LoggingApi;
  /** The record's level once the API has mapped it. Undefined when it is computed. */
  readonly level: { readonly name: string; readonly value: number } | undefined;
  readonly place: Place;
  /** The receiver and the method's name. */
  readonly head: Range;
  /** The message, if it is a constant. */
  readonly message?: string | undefined;
  readonly record: CallRecord;
}

/** The record that a call makes. What only the running program knows stands as its expression, as in `<order.id()>`. */
export interface CallRecord {
  readonly message: string;
  readonly parameters: readonly string[];
  readonly hasThrown: boolean;
  readonly source: { readonly className: string; readonly method: string };
  /** Sentences about where the real record may differ. */
  readonly caveats: readonly string[];
}

/** Code that changes what a file has set up. */
export interface Override {
  /** Undefined when it could be any logger. */
  readonly logger: string | undefined;
  readonly changes: 'level' | 'handlers' | 'everything';
  readonly place: Place;
}

export interface SourceFacts {
  readonly classes: readonly JavaClass[];
  readonly loggers: readonly CodeLogger[];
  readonly calls: readonly LogCall[];
  readonly overrides: readonly Override[];
  /** Only a project can tell these two, since a logger may get its bundle in another file. */
  readonly keyUses?: readonly KeyUse[];
  readonly bundleReferences?: readonly BundleReference[];
}

/** Something that takes records away from the log manager, or replaces it. */
export interface Diversion {
  /** As users know it: "log4j-jul", or a class name. */
  readonly name: string;
  readonly kind: 'logger-finder' | 'bridge' | 'log-manager';
  /** False when it is on the class path but nothing was seen to switch it on. */
  readonly isActive: boolean;
  /** The jar or file that shows it. */
  readonly path: string;
}

/** What one module of a build can see. Answers are computed when first asked for, so ask only for what is needed. */
export interface Project {
  readonly bundles?: BundleFacts;
  /** From the sources, or else the class path. */
  classNamed(name: string): JavaClass | undefined;
  /** Classes that may be handlers, formatters, filters or error managers, through any depth of inheritance. */
  loggingClasses(): readonly JavaClass[];
  /** Whether the sources hold all of a package, so that a class which they lack does not exist. */
  ownsPackage(name: string): boolean;
  /** Where a package or class of the sources is declared. */
  placeOf(name: string): Place | undefined;
  /** The packages of the sources, and their top-level classes by full name. */
  packages(): readonly string[];
  classNames(): readonly string[];
  /** Whether a jar or class folder has this package, one below it, or this class. */
  isInLibrary(name: string): boolean;
  loggers(): readonly CodeLogger[];
  overrides(): readonly Override[];
  diversions(): readonly Diversion[];
  /** Whether any code, build file or script loads a logging configuration, or a framework that does so is in use. */
  loadsConfiguration(): boolean;
  /** The names of the dependencies and build plugins, as `group:artifact` or as a jar's name. */
  dependencies(): readonly string[];
  /** The folder for a new Java source of this module, above the package folders. */
  sourceRoot(): string | undefined;
}
