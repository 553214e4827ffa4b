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
import { javaDiagnostics } from './java-keys';
import { onRequest } from './requests';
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
  onRequest(connection, 'textDocument/diagnostic', async ({ textDocument: { uri } }) => ({
    kind: DocumentDiagnosticReportKind.Full,
    items: await allIn(context, uri),
  }));

  if (!client.textDocument?.diagnostic) {
    pushOnChange(context);
  } else if (client.workspace?.diagnostics?.refreshSupport) {
    workspace.onDidInvalidate(() =>
      workspace.inBackground('Refreshing diagnostics', connection.languages.diagnostics.refresh()),
    );
  }
  return { diagnosticProvider: { identifier: 'logwright', interFileDependencies: false, workspaceDiagnostics: false } };
};

function pushOnChange(context: Context): void {
  const { connection, workspace } = context;
  const timers = new Map<string, NodeJS.Timeout>();

  const push = async (uri: string): Promise<void> => {
    timers.delete(uri);
    const diagnostics = await allIn(context, uri);
    await connection.sendDiagnostics({ uri, version: workspace.documents.get(uri)?.version, diagnostics });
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

async function allIn({ workspace, client }: Context, uri: string): Promise<LspDiagnostic[]> {
  const snapshot = await workspace.snapshot(uri);
  if (snapshot) return snapshot.diagnostics.map((diagnostic) => toLspDiagnostic(diagnostic, snapshot, client));
  const java = await workspace.javaFile(uri);
  return java ? javaDiagnostics(workspace, java).map((diagnostic) => toLspDiagnostic(diagnostic, java, client)) : [];
}

export function toLspDiagnostic(
  diagnostic: Diagnostic,
  snapshot: Pick<Snapshot, 'uri' | 'rangeOf'>,
  client: ClientCapabilities,
): LspDiagnostic {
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
