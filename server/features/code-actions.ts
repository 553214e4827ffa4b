import { existsSync } from 'node:fs';
import {
  CodeActionKind,
  CodeActionTriggerKind,
  type ClientCapabilities,
  type CodeAction,
  type CodeActionContext,
  type CodeActionParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import type { Diagnostic } from '../../shared/analysis/diagnose';
import { fixAll } from '../../shared/analysis/fix-all';
import { suppressionFixes } from '../../shared/analysis/suppression';
import { editsBetween } from '../../shared/text/difference';
import type { Fix } from '../../shared/rules/rule';
import type { Span } from '../../shared/text/span';
import type { Snapshot } from '../workspace/snapshot';
import { BUNDLE_ACTION_KINDS, bundleActions } from './bundle-actions';
import { toLspDiagnostic } from './diagnostics';
import { byKind, workspaceEdit, type Feature } from './feature';
import { turnOnActions } from './java-files';
import { javaFixes } from './java-fixes';
import { onRequest } from './requests';
import { resaveCommand } from './resave';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.logwright`;

/** Selecting all of a huge file must not compute a fix for each of its lines. */
const MOST_DIAGNOSTICS_IN_A_MENU = 50;

export const codeActions: Feature = (server) => {
  const { connection, workspace, client } = server;
  const offers = byKind<CodeActionParams, CodeAction[]>(workspace, {
    configuration: ({ runtime, configuration }, snapshot, { range }) =>
      runtime.actionsAt?.(configuration, snapshot.offsetAt(range.start)).map(({ title, edits }) => ({
        title,
        kind: CodeActionKind.QuickFix,
        edit: workspaceEdit(snapshot, edits, client),
      })),
    bundle: (bundle, snapshot, { range, context }) =>
      bundleActions(server, bundle, snapshot, snapshot.spanOf(range), context),
    java: async (file, { range }) => [
      ...(await javaFixes(server, file, range)),
      ...(await turnOnActions(server, file, range)),
    ],
  });

  onRequest(connection, 'textDocument/codeAction', async (params) => {
    const { textDocument, range, context } = params;
    const snapshot = await workspace.snapshot(textDocument.uri);
    const offered = snapshot?.isEditable === false ? null : await offers(params);
    const wanted = (offered ?? []).filter(({ kind = '' }) => wants(context, kind));
    if (!snapshot) return wanted.length > 0 ? wanted : null;
    const isFixing = wants(context, CodeActionKind.QuickFix);
    const actions = isFixing ? withQuickFixes(wanted, snapshot, snapshot.spanOf(range), client) : wanted;
    const isFixingAll = wants(context, FIX_ALL) && (context.only ?? belongsInMenu(snapshot, context));
    return isFixingAll ? actions.concat(fixAllActions(snapshot, client)) : actions;
  });
  const takesKinds = client.textDocument?.codeAction?.codeActionLiteralSupport;
  const codeActionKinds = [CodeActionKind.QuickFix, FIX_ALL, ...BUNDLE_ACTION_KINDS];
  return { codeActionProvider: takesKinds ? { codeActionKinds } : true };
};

function wants({ only }: CodeActionContext, kind: string): boolean {
  return !only || only.some((wanted) => wanted === CodeActionKind.Empty || `${kind}.`.startsWith(`${wanted}.`));
}

/** Fixing everything analyses the file again: too much for each move of the cursor, or when no safe fix is in sight. */
function belongsInMenu({ diagnostics }: Snapshot, { triggerKind }: CodeActionContext): boolean {
  if (triggerKind === CodeActionTriggerKind.Automatic) return false;
  return diagnostics.some(({ fixes }) => fixes?.().some(({ safe }) => safe));
}

/** The cures for the diagnostics in a selection, then what is offered there, then the ways to silence them. */
function withQuickFixes(
  offered: readonly CodeAction[],
  snapshot: Snapshot,
  selection: Span,
  client: ClientCapabilities,
): CodeAction[] {
  const actionsFor = (diagnostic: Diagnostic, fixes: readonly Fix[]): CodeAction[] =>
    fixes
      .filter((fix) => snapshot.isEditable || fix.saveAs)
      .filter((fix) => !fix.creates || canCreate(fix.creates.path, client))
      .map((fix) => ({
        title: fix.title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [toLspDiagnostic(diagnostic, snapshot, client)],
        ...(fix.saveAs
          ? { command: resaveCommand(snapshot.uri, diagnostic.rule, fix.title) }
          : { edit: editFor(snapshot, fix, client) }),
      }));

  const selected = snapshot.diagnostics
    .filter(({ span }) => span.start <= selection.end && selection.start <= span.end)
    .slice(0, MOST_DIAGNOSTICS_IN_A_MENU);
  const cures = selected.flatMap((diagnostic) =>
    actionsFor(diagnostic, diagnostic.fixes?.() ?? []).map((action, rank) => ({ ...action, isPreferred: rank === 0 })),
  );
  const { analysis } = snapshot;
  const suppressions = selected.flatMap((diagnostic) =>
    actionsFor(diagnostic, suppressionFixes(analysis.document, diagnostic)),
  );
  return withoutRepeats([...cures, ...offered, ...suppressions]);
}

function canCreate(path: string, client: ClientCapabilities): boolean {
  const { documentChanges, resourceOperations } = client.workspace?.workspaceEdit ?? {};
  return !!documentChanges && !!resourceOperations?.includes('create') && !existsSync(path);
}

function editFor(snapshot: Snapshot, { edits, creates }: Fix, client: ClientCapabilities): WorkspaceEdit {
  const own = workspaceEdit(snapshot, edits, client);
  if (!creates) return own;
  const uri = URI.file(creates.path).toString();
  const start = { line: 0, character: 0 };
  return {
    documentChanges: [
      { kind: 'create', uri },
      { textDocument: { uri, version: null }, edits: [{ range: { start, end: start }, newText: creates.text }] },
      ...((edits.length > 0 && own.documentChanges) || []),
    ],
  };
}

/** Several diagnostics can share one cure. */
function withoutRepeats(actions: readonly CodeAction[]): CodeAction[] {
  return [...new Map(actions.map((action) => [JSON.stringify([action.title, action.edit]), action])).values()];
}

/** Changes only the text: this runs on save, when rewriting the file in another encoding would race the editor. */
function fixAllActions(snapshot: Snapshot, client: ClientCapabilities): CodeAction[] {
  const { source, options, isEditable, diagnostics } = snapshot;
  if (!isEditable || diagnostics.length === 0) return [];
  const edits = editsBetween(source.text, fixAll(source, options).source.text);
  if (edits.length === 0) return [];
  return [{ title: 'Apply all safe Logwright fixes', kind: FIX_ALL, edit: workspaceEdit(snapshot, edits, client) }];
}
