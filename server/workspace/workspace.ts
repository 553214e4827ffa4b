import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  Emitter,
  TextDocuments,
  WatchKind,
  type ClientCapabilities,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { mayBeConfiguration } from '../../shared/analysis/recognise';
import type { Project, SourceFacts } from '../../shared/project/facts';
import type { Source } from '../../shared/properties/source';
import type { Settings } from '../../shared/protocol';
import type { ProjectIndex } from '../project';
import type { ModuleProject } from '../project/module-project';
import { propertiesFilesNear } from '../project/nearby';
import { readSource } from './files';
import { isInside } from './paths';
import { Projects } from './projects';
import { SECTION, sectionOf, settingsFrom } from './settings';
import { NOT_OPEN, pathOnDisk, Snapshot } from './snapshot';

const WATCHERS = [
  { globPattern: '**/*.{properties,java,jar,xml,gradle,kts,sh,bat}' },
  // Of a folder that comes or goes, editors report only the folder.
  { globPattern: '**/*', kind: WatchKind.Create | WatchKind.Delete },
];

export interface JavaFile {
  readonly path: string;
  readonly facts: SourceFacts;
  readonly project: Project;
  readonly settings: Settings;
}

/** What a document's analysis depends on besides its text. */
interface Inputs {
  saved: Source | undefined;
  settings?: Promise<Settings> | undefined;
  snapshot?: Snapshot | undefined;
}

/** The open documents, each with its settings, its file on disk and its latest analysis. */
export class Workspace {
  readonly documents = new TextDocuments(TextDocument);
  private readonly inputs = new Map<string, Inputs>();
  private readonly invalidated = new Emitter<readonly string[]>();
  /** Fires with the documents whose answers may have changed although their text has not. */
  readonly onDidInvalidate = this.invalidated.event;
  readonly projects: Projects;
  private readonly closedFiles = new Map<string, Snapshot | undefined>();
  private client: ClientCapabilities = {};
  private roots: readonly string[] = [];
  private pushedSettings: Settings = {};

  constructor(private readonly connection: Connection) {
    const { documents, inputs } = this;
    this.projects = new Projects(connection, (task, work) => this.inBackground(task, work));
    this.projects.onDidChange(() => this.forgetAnalyses());

    documents.onDidOpen(({ document: { uri } }) =>
      inputs.set(uri, { saved: isJava(uri) ? undefined : readSaved(uri) }),
    );
    documents.onDidChangeContent(({ document }) => {
      const known = inputs.get(document.uri);
      if (known) known.snapshot = undefined;
      this.noteUnsaved(document.uri, document.getText());
    });
    documents.onDidSave(({ document: { uri } }) => this.reread([uri]));
    documents.onDidClose(({ document: { uri } }) => {
      inputs.delete(uri);
      this.closedFiles.delete(pathOnDisk(uri) ?? '');
      this.noteUnsaved(uri, undefined);
    });
    connection.onDidChangeWatchedFiles(({ changes }) => {
      // By path, since clients do not always spell one file's URI the same way twice.
      const changed = new Set(changes.flatMap(({ uri }) => pathOnDisk(uri) ?? []));
      for (const path of changed) {
        this.closedFiles.delete(path);
        this.projects.touch(path);
      }
      this.reread([...inputs.keys()].filter((uri) => changed.has(pathOnDisk(uri) ?? '')));
    });
    connection.onDidChangeConfiguration(({ settings }) => {
      if (settings) this.pushedSettings = sectionOf(settings);
      this.forgetSettings();
    });
    documents.listen(connection);
  }

  initialize({ capabilities, initializationOptions, workspaceFolders, ...older }: InitializeParams): void {
    this.client = capabilities;
    this.pushedSettings = sectionOf(initializationOptions);
    const { rootUri } = older as { rootUri?: string | null };
    this.roots = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
  }

  /** The innermost workspace folder that holds a document. */
  rootOf(uri: string): string | undefined {
    const path = pathOnDisk(uri);
    return this.roots.filter((root) => path && isInside(path, root)).sort((a, b) => b.length - a.length)[0];
  }

  /** Asks the client to report the changes that it would not report by itself. */
  async subscribe(): Promise<void> {
    const { client, workspace } = this.connection;
    const { didChangeConfiguration, didChangeWatchedFiles, workspaceFolders } = this.client.workspace ?? {};
    if (workspaceFolders) {
      workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        this.roots = this.roots.filter((root) => !pathsOf(removed).includes(root)).concat(pathsOf(added));
        for (const root of pathsOf(removed)) this.projects.forget(root);
        this.forgetSettings();
      });
    }
    await Promise.all([
      didChangeConfiguration?.dynamicRegistration &&
        client.register(DidChangeConfigurationNotification.type, { section: SECTION }),
      didChangeWatchedFiles?.dynamicRegistration &&
        client.register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS }),
    ]);
  }

  /** The properties document as it is now, or undefined if it is not open. */
  async snapshot(uri: string): Promise<Snapshot | undefined> {
    const open = isJava(uri) ? undefined : await this.opened(uri);
    if (!open) return undefined;
    const { inputs, document, settings } = open;
    return (inputs.snapshot ??= this.analyse(document, inputs.saved, settings));
  }

  /** An open Java source with its unsaved text, once its folder is indexed. */
  async javaFile(uri: string): Promise<JavaFile | undefined> {
    const path = isJava(uri) ? pathOnDisk(uri) : undefined;
    const settings = path && (await this.opened(uri))?.settings;
    if (!path || !settings) return undefined;
    const project = this.projectOf(uri, settings);
    const source = project?.module.sources.get(path);
    return project && source && { path, settings, project, facts: project.factsOf(source) };
  }

  /** The logging configurations that may apply to an open file, likeliest first, whether or not they are open. */
  async configurationsFor(uri: string): Promise<Snapshot[]> {
    const path = pathOnDisk(uri);
    const settings = (await this.opened(uri))?.settings;
    const index = settings && this.indexOf(uri, settings);
    if (!path || !index) return [];
    const open = new Map([...this.inputs.keys()].map((other) => [pathOnDisk(other), other]));
    const root = index.root.replaceAll('\\', '/');
    const snapshots = await Promise.all(
      propertiesFilesNear(index, path).map(async (file) => {
        const openAs = open.get(file);
        if (openAs) return this.snapshot(openAs);
        return mayBeConfiguration(file.replaceAll('\\', '/'), settings, root)
          ? this.closedFile(file, settings)
          : undefined;
      }),
    );
    return snapshots.filter((snapshot): snapshot is Snapshot => snapshot?.analysis.kind === 'configuration');
  }

  /** Takes note of what is on disk now for open documents. */
  reread(uris: readonly string[]): void {
    for (const uri of uris) {
      const inputs = this.inputs.get(uri);
      if (inputs && !isJava(uri)) Object.assign(inputs, { saved: readSaved(uri), snapshot: undefined });
    }
    if (uris.length > 0) this.invalidated.fire(uris);
  }

  /** For work that no request waits for: a failure goes to the client's log, and the server lives on. */
  inBackground(task: string, work: Promise<unknown>): void {
    work.catch((error: unknown) => this.logFailure(`${task} failed`, error));
  }

  private logFailure(message: string, error: unknown): void {
    this.connection.console.error(`${message}: ${(error instanceof Error && error.stack) || String(error)}`);
  }

  private async opened(
    uri: string,
  ): Promise<{ inputs: Inputs; document: TextDocument; settings: Settings } | undefined> {
    for (let inputs = this.inputs.get(uri); inputs; inputs = this.inputs.get(uri)) {
      const request = (inputs.settings ??= this.settingsFor(uri));
      const settings = await request;
      const document = this.documents.get(uri);
      // The document may have been closed, or the settings changed, while the client was answering.
      if (document && this.inputs.get(uri)?.settings === request) return { inputs, document, settings };
    }
    return undefined;
  }

  private closedFile(path: string, settings: Settings): Snapshot | undefined {
    if (!this.closedFiles.has(path)) {
      const uri = URI.file(path).toString();
      const saved = readSaved(uri);
      this.closedFiles.set(
        path,
        saved && this.analyse(TextDocument.create(uri, 'properties', NOT_OPEN, saved.text), saved, settings),
      );
    }
    return this.closedFiles.get(path);
  }

  private analyse(document: TextDocument, saved: Source | undefined, settings: Settings): Snapshot {
    const { uri } = document;
    const surroundings = { root: this.rootOf(uri), project: this.projectOf(uri, settings) };
    return new Snapshot(document, saved, settings, surroundings, (rule, error) =>
      this.logFailure(`The rule ${rule} failed on ${uri}`, error),
    );
  }

  private indexOf(uri: string, settings: Settings): ProjectIndex | undefined {
    const root = this.rootOf(uri);
    return root === undefined ? undefined : this.projects.indexOf(root, settings.classPath ?? []);
  }

  private projectOf(uri: string, settings: Settings): ModuleProject | undefined {
    const index = this.indexOf(uri, settings);
    return index?.projectOf(index.moduleOf(pathOnDisk(uri) ?? ''));
  }

  private noteUnsaved(uri: string, text: string | undefined): void {
    const path = isJava(uri) ? pathOnDisk(uri) : undefined;
    if (path) this.projects.setUnsaved(path, text);
  }

  private forgetSettings(): void {
    for (const inputs of this.inputs.values()) inputs.settings = undefined;
    this.forgetAnalyses();
  }

  private forgetAnalyses(): void {
    for (const inputs of this.inputs.values()) inputs.snapshot = undefined;
    this.closedFiles.clear();
    this.invalidated.fire([...this.inputs.keys()]);
  }

  private async settingsFor(scopeUri: string): Promise<Settings> {
    if (!this.client.workspace?.configuration) return this.pushedSettings;
    try {
      const pulled: unknown = await this.connection.workspace.getConfiguration({ scopeUri, section: SECTION });
      return pulled ? settingsFrom(pulled) : this.pushedSettings;
    } catch (error) {
      this.logFailure('The client did not give its settings', error);
      return this.pushedSettings;
    }
  }
}

function readSaved(uri: string): Source | undefined {
  const path = pathOnDisk(uri);
  try {
    return path === undefined ? undefined : readSource(path);
  } catch {
    // A new, deleted or unreadable file is judged by its text alone.
    return undefined;
  }
}

function pathsOf(folders: readonly { readonly uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => pathOnDisk(uri) ?? []);
}

function isJava(uri: string): boolean {
  return uri.endsWith('.java');
}
