import { join, sep } from 'node:path';
import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  Emitter,
  TextDocuments,
  type ClientCapabilities,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Source } from '../../shared/properties/source';
import type { Settings } from '../../shared/protocol';
import { readSource } from './files';
import { SECTION, sectionOf, settingsFrom } from './settings';
import { pathOnDisk, Snapshot } from './snapshot';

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
  private client: ClientCapabilities = {};
  private roots: readonly string[] = [];
  private pushedSettings: Settings = {};

  constructor(private readonly connection: Connection) {
    const { documents, inputs } = this;
    documents.onDidOpen(({ document: { uri } }) => inputs.set(uri, { saved: readSaved(uri) }));
    documents.onDidChangeContent(({ document: { uri } }) => {
      const known = inputs.get(uri);
      if (known) known.snapshot = undefined;
    });
    documents.onDidSave(({ document: { uri } }) => this.reread([uri]));
    documents.onDidClose(({ document: { uri } }) => inputs.delete(uri));
    connection.onDidChangeWatchedFiles(({ changes }) => {
      // By path, since clients do not always spell one file's URI the same way twice.
      const changed = new Set(changes.map(({ uri }) => pathOnDisk(uri)));
      this.reread([...inputs.keys()].filter((uri) => changed.has(pathOnDisk(uri))));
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
    return this.roots.filter((root) => path?.startsWith(join(root, sep))).sort((a, b) => b.length - a.length)[0];
  }

  /** Asks the client to report the changes that it would not report by itself. */
  async subscribe(): Promise<void> {
    const { client, workspace } = this.connection;
    const { didChangeConfiguration, didChangeWatchedFiles, workspaceFolders } = this.client.workspace ?? {};
    if (workspaceFolders) {
      workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        this.roots = this.roots.filter((root) => !pathsOf(removed).includes(root)).concat(pathsOf(added));
        this.forgetSettings();
      });
    }
    await Promise.all([
      didChangeConfiguration?.dynamicRegistration &&
        client.register(DidChangeConfigurationNotification.type, { section: SECTION }),
      didChangeWatchedFiles?.dynamicRegistration &&
        client.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*.properties' }] }),
    ]);
  }

  /** The document as it is now, or undefined if it is not open. */
  async snapshot(uri: string): Promise<Snapshot | undefined> {
    for (let inputs = this.inputs.get(uri); inputs; inputs = this.inputs.get(uri)) {
      const request = (inputs.settings ??= this.settingsFor(uri));
      const settings = await request;
      const document = this.documents.get(uri);
      // The document may have been closed, or the settings changed, while the client was answering.
      if (!document || this.inputs.get(uri)?.settings !== request) continue;
      return (inputs.snapshot ??= new Snapshot(document, inputs.saved, settings, this.rootOf(uri), (rule, error) =>
        this.logFailure(`The rule ${rule} failed on ${uri}`, error),
      ));
    }
    return undefined;
  }

  /** Takes note of what is on disk now for open documents. */
  reread(uris: readonly string[]): void {
    for (const uri of uris) {
      const inputs = this.inputs.get(uri);
      if (inputs) Object.assign(inputs, { saved: readSaved(uri), snapshot: undefined });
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

  private forgetSettings(): void {
    for (const inputs of this.inputs.values()) inputs.settings = inputs.snapshot = undefined;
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
