/** What the reader of Java sources asks of the rest of a project, and what it tells in return. */
import type { LoggingApi, SourceFacts } from '../../shared/project/facts';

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
}

export interface FieldName {
  readonly className: string;
  readonly field: string;
}

/** The fields that other files can use: private ones are left out. */
export interface SourceFields {
  readonly constants: readonly (FieldName & { readonly value: string })[];
  readonly loggerFields: readonly (FieldName & NamedLogger)[];
}

export interface JavaSource extends SourceFacts, SourceFields {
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
}
