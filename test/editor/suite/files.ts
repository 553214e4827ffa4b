import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { languages, Uri, window, workspace } from 'vscode';

export const CONSOLE = 'handlers = java.util.logging.ConsoleHandler\n';

export function inWorkspace(...segments) {
  return path.join(workspace.workspaceFolders[0].uri.fsPath, ...segments);
}

/** Opens a file of the workspace, which is written first if content is given. */
export async function open(name, content, options = { preview: false }) {
  const file = inWorkspace(name);
  if (content !== undefined) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  return window.showTextDocument(Uri.file(file), options);
}

export function append(editor, text) {
  return editor.edit((builder) => builder.insert(editor.document.positionAt(Infinity), text));
}

export function errorsIn(document) {
  return languages.getDiagnostics(document.uri).filter(({ severity }) => severity === 0);
}
