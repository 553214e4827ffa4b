import { workspace, type Disposable, type TextDocument } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import type { Requests } from '../shared/protocol';
import { CANDIDATES, isCandidate } from './documents';
import { aroundFileRewrite } from './file-rewrite';

/** The language server. Its process starts with the first document that may need it. */
export class Server {
  private readonly client: LanguageClient;
  private readonly watching: Disposable;
  private started: Promise<void> | undefined;

  constructor(module: string) {
    this.client = new LanguageClient(
      'logwright',
      'Logwright',
      { module, transport: TransportKind.ipc },
      {
        documentSelector: CANDIDATES,
        diagnosticPullOptions: { onChange: true, onSave: true },
        middleware: { executeCommand: aroundFileRewrite },
      },
    );
    const startFor = (document: TextDocument): void => {
      // The language client itself tells the user when it cannot start.
      if (isCandidate(document)) this.start().catch(() => undefined);
    };
    this.watching = workspace.onDidOpenTextDocument(startFor);
    workspace.textDocuments.forEach(startFor);
  }

  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
  ): Promise<Requests[Method]['result']> {
    await this.start();
    return this.client.sendRequest(method, params);
  }

  async restart(): Promise<void> {
    await this.started?.catch(() => undefined);
    this.started = this.client.isRunning() ? this.client.restart() : this.client.start();
    await this.started;
  }

  async stop(): Promise<void> {
    this.watching.dispose();
    if (this.client.isRunning()) await this.client.dispose();
  }

  /** Records a failure of background work, which is not worth a notification. */
  logFailure(what: string, error: unknown): void {
    this.client.error(what, error, false);
  }

  showLog(): void {
    this.client.outputChannel.show();
  }

  private start(): Promise<void> {
    return (this.started ??= this.client.start());
  }
}
