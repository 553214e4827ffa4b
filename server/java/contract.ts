/** What the reader of Java sources asks of the rest of a project, and what it tells in return. */
import type { LoggingApi, Place, SourceFacts } from '../../shared/project/facts';
import type { Range } from '../../shared/protocol';
import type { BundleContext, SourceBundles } from './bundles/contract';
import type { Value } from './values';

export interface NamedLogger {
  readonly name: string;
  readonly api: LoggingApi;
}

/** Answers about other files. Class names are binary names. */
export interface SourceContext {
  hasClass(binaryName: string): boolean;
  constant(className: string, field: string): string | undefined;
  loggerField(className: string, field: string): NamedLogger | undefined;
  /**
   * False if the class certainly passes on no field of this name, its own or an inherited one. Such a field would
   * hide an outer class's logger, so without this answer the calls of a nested subclass are left out.
   */
  mayPassOnField?(className: string, field: string): boolean;
  /** A field that holds a bundle, or a logger that was made with one. */
  bundleField?(className: string, field: string): Value | undefined;
}

export interface FieldName {
  readonly className: string;
  readonly field: string;
}

/** The fields that other files can use: private ones are left out. */
export interface SourceFields {
  readonly constants: readonly (FieldName & { readonly value: string })[];
  readonly loggerFields: readonly (FieldName & NamedLogger)[];
  readonly bundleFields: readonly (FieldName & { readonly value: Value })[];
  /** Where the constants that may be keys are spelt. */
  readonly literals: readonly (FieldName & { readonly place: Place })[];
  /** The superclass of each class, and the names of all its fields, which hide inherited ones. */
  readonly lineage: readonly {
    readonly className: string;
    readonly superclass: string | undefined;
    readonly fields: readonly string[];
  }[];
}

export interface MainDeclaration {
  /** The binary name of its class without the package. Empty when the file declares no class around it. */
  readonly nestedName: string;
  readonly range: Range;
}

export interface JavaSource extends SourceFacts, SourceFields {
  readonly mains: readonly MainDeclaration[];
  /** The text has syntax errors, so facts may be missing. */
  readonly hasErrors: boolean;
  /** Why nothing could be read at all. */
  readonly failure?: string;
}

/**
 * No method throws, and a context may call any while it answers. Files that need each other's fields do not
 * recurse for ever: a file that is met a second time, or at the end of a long chain, is read without others' fields.
 */
export interface JavaReader {
  read(path: string, text: string, context: SourceContext): JavaSource;
  /** These two are less work than `read`, and put fewer questions to the context. */
  readLoggers(path: string, text: string, context: SourceContext): Pick<SourceFacts, 'loggers'>;
  readFields(path: string, text: string, context: SourceContext): SourceFields;
  readBundles(path: string, text: string, context: SourceContext & BundleContext): SourceBundles;
}

export const NOTHING = {
  classes: [],
  loggers: [],
  calls: [],
  mains: [],
  overrides: [],
  constants: [],
  loggerFields: [],
  bundleFields: [],
  literals: [],
  lineage: [],
};
