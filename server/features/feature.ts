import {
  LSPErrorCodes,
  MarkupKind,
  ResponseError,
  type ClientCapabilities,
  type Connection,
  type MarkupContent,
  type ServerCapabilities,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { ConfigurationFile } from '../../shared/analysis/analyse';
import { toPlainText } from '../../shared/editing/markdown';
import type { DocumentParams, Requests } from '../../shared/protocol';
import type { Edit } from '../../shared/text/span';
import type { Snapshot } from '../workspace/snapshot';
import type { Workspace } from '../workspace/workspace';

export interface Context {
  readonly connection: Connection;
  readonly workspace: Workspace;
  readonly client: ClientCapabilities;
  readonly clientName: string;
}

/** Registers its handlers, and returns the capabilities that announce them. */
export type Feature = (context: Context) => ServerCapabilities;

/** A request handler that answers null unless its document is an open logging configuration. */
export function forConfiguration<Params extends DocumentParams, Result>(
  workspace: Workspace,
  answer: (file: ConfigurationFile, snapshot: Snapshot, params: Params) => Result,
): (params: Params) => Promise<Result | null> {
  return async (params) => {
    const snapshot = await workspace.snapshot(params.textDocument.uri);
    return snapshot?.analysis.kind === 'configuration' ? answer(snapshot.analysis, snapshot, params) : null;
  };
}

export function onCustomRequest<Method extends keyof Requests>(
  connection: Connection,
  method: Method,
  handler: (params: Requests[Method]['params']) => Promise<Requests[Method]['result']>,
): void {
  connection.onRequest(method, handler);
}

/** An error whose message reaches the user as it is. */
export function refusal(reason: unknown): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, reason instanceof Error ? reason.message : String(reason));
}

export function markup(markdown: string, formats: readonly MarkupKind[] | undefined): MarkupContent {
  return formats?.includes(MarkupKind.Markdown)
    ? { kind: MarkupKind.Markdown, value: markdown }
    : { kind: MarkupKind.PlainText, value: toPlainText(markdown) };
}

export function workspaceEdit(snapshot: Snapshot, spans: readonly Edit[], client: ClientCapabilities): WorkspaceEdit {
  const { uri, version } = snapshot;
  const edits = spans.map((edit) => snapshot.textEditOf(edit));
  return client.workspace?.workspaceEdit?.documentChanges
    ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
    : { changes: { [uri]: edits } };
}
