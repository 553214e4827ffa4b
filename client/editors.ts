import { Range, window, type TextDocument, type TextDocumentShowOptions, type TextEditor } from 'vscode';
import type * as protocol from '../shared/protocol';

export function toRange({ start, end }: protocol.Range): Range {
  return new Range(start.line, start.character, end.line, end.character);
}

/** Shows a document in the editor group that already shows it, if one does. */
export function show(document: TextDocument, options: TextDocumentShowOptions = {}): Thenable<TextEditor> {
  const editor = [window.activeTextEditor, ...window.visibleTextEditors].find((each) => each?.document === document);
  return window.showTextDocument(document, { viewColumn: editor?.viewColumn, ...options });
}
