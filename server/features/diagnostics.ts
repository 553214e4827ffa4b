import {
  DiagnosticSeverity,
  DiagnosticTag,
  DocumentDiagnosticReportKind,
  type ClientCapabilities,
  type Diagnostic as LspDiagnostic,
} from 'vscode-languageserver';
import type { Diagnostic } from '../../shared/analysis/diagnose';
import type { Severity } from '../../shared/protocol';
import type { Snapshot } from '../workspace/snapshot';
import type { Context, Feature } from './feature';
import { linkToRule } from './rule-links';

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** Long enough for a burst of keystrokes to be checked once. */
const PUSH_DELAY_MS = 100;

export const diagnostics: Feature = (context) => {
  const { connection, workspace, client } = context;
  connection.languages.diagnostics.on(async ({ textDocument: { uri } }) => {
    const snapshot = await workspace.snapshot(uri);
    return { kind: DocumentDiagnosticReportKind.Full, items: snapshot ? allOf(snapshot, client) : [] };
  });

  if (!client.textDocument?.diagnostic) {
    pushOnChange(context);
  } else if (client.workspace?.diagnostics?.refreshSupport) {
    workspace.onDidInvalidate(() =>
      workspace.inBackground('Refreshing diagnostics', connection.languages.diagnostics.refresh()),
    );
  }
  return { diagnosticProvider: { identifier: 'logwright', interFileDependencies: false, workspaceDiagnostics: false } };
};

function pushOnChange({ connection, workspace, client }: Context): void {
  const timers = new Map<string, NodeJS.Timeout>();

  const push = async (uri: string): Promise<void> => {
    timers.delete(uri);
    const snapshot = await workspace.snapshot(uri);
    const diagnostics = snapshot ? allOf(snapshot, client) : [];
    await connection.sendDiagnostics({ uri, version: snapshot?.version ?? undefined, diagnostics });
  };
  const schedule = (uri: string): void => {
    clearTimeout(timers.get(uri));
    timers.set(
      uri,
      setTimeout(() => workspace.inBackground(`Checking ${uri}`, push(uri)), PUSH_DELAY_MS),
    );
  };

  workspace.documents.onDidChangeContent(({ document }) => schedule(document.uri));
  workspace.documents.onDidClose(({ document }) => schedule(document.uri));
  workspace.onDidInvalidate((uris) => uris.forEach(schedule));
}

function allOf(snapshot: Snapshot, client: ClientCapabilities): LspDiagnostic[] {
  return snapshot.diagnostics.map((diagnostic) => toLspDiagnostic(diagnostic, snapshot, client));
}

export function toLspDiagnostic(diagnostic: Diagnostic, snapshot: Snapshot, client: ClientCapabilities): LspDiagnostic {
  const { span, rule, severity, message, faded, related } = diagnostic;
  const supported = { ...client.textDocument?.publishDiagnostics, ...client.textDocument?.diagnostic };
  const href = supported.codeDescriptionSupport ? linkToRule(rule) : undefined;
  const fades = faded && supported.tagSupport?.valueSet.includes(DiagnosticTag.Unnecessary);
  const relatedInformation = (supported.relatedInformation ? related : undefined)?.map((other) => ({
    location: { uri: snapshot.uri, range: snapshot.rangeOf(other.span) },
    message: other.message,
  }));
  return {
    range: snapshot.rangeOf(span),
    severity: SEVERITIES[severity],
    source: 'logwright',
    code: rule,
    codeDescription: href ? { href } : undefined,
    message,
    tags: fades ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation,
  };
}
