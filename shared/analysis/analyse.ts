import type { Configuration } from '../logging/model';
import type { Project } from '../project/facts';
import type { PropertiesDocument } from '../properties/document';
import type { Source } from '../properties/source';
import type { Settings } from '../protocol';
import type { Runtime } from '../runtimes/runtime';
import { recognise, valueForPath } from './recognise';

export interface ConfigurationFile {
  readonly kind: 'configuration';
  readonly document: PropertiesDocument;
  readonly runtime: Runtime;
  /** Why it counts as that runtime's: "from its keys". */
  readonly reason: string;
  readonly configuration: Configuration;
}

export interface OtherFile {
  readonly kind: 'other';
  readonly document: PropertiesDocument;
  /** What it seems to be for, when its name says logging configuration and its content does not. */
  readonly looksLike: string | undefined;
}

/** All that is known of one file. It is made once for each text, and every feature reads it. */
export type Analysis = ConfigurationFile | OtherFile;

export interface AnalysisOptions {
  readonly path: string;
  /** The workspace folder that holds the file. */
  readonly root?: string | undefined;
  readonly settings?: Settings;
  /** Overrules detection and the settings: a runtime's id, or `configuration` to detect only which runtime it is. */
  readonly treatAs?: string | undefined;
  /** The runtime and its version, should the file turn out to be a configuration. */
  readonly runtime?: string | undefined;
  readonly version?: number | undefined;
  /** Whether the settings list every system property that the JVM will have. */
  readonly isComplete?: boolean;
  readonly project?: Project | undefined;
}

export function analyse(source: Source, options: AnalysisOptions): Analysis {
  const { settings = {} } = options;
  const path = options.path.replaceAll('\\', '/');
  const recognition = recognise(
    source,
    path,
    options.treatAs ?? valueForPath(settings.files, path, options.root?.replaceAll('\\', '/')),
    options.runtime,
  );
  if (!('runtime' in recognition)) return { kind: 'other', ...recognition };

  const { runtime, reason, document } = recognition;
  const versions = {
    ...settings.runtimeVersions,
    [runtime.id]: options.version ?? settings.runtimeVersions?.[runtime.id],
  };
  const configuration = runtime.configure(document, {
    path,
    version: versions[runtime.id],
    jdkVersion: versions.jul,
    project: options.project,
    isComplete: options.isComplete ?? false,
    systemProperties: new Map(Object.entries(settings.systemProperties ?? {})),
  });
  return { kind: 'configuration', document, runtime, reason, configuration };
}
