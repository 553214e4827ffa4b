import { Range, window, type TextDocument, type TextDocumentShowOptions, type TextEditor } from 'vscode';
import type * as protocol from '../shared/protocol';
import { fileName } from './documents';

export function toRange({ start, end }: protocol.Range): Range {
  return new Range(start.line, start.character, end.line, end.character);
}

/** Shows a document in the editor group that already shows it, if one does. */
export function show(document: TextDocument, options: TextDocumentShowOptions = {}): Thenable<TextEditor> {
  const editor = [window.activeTextEditor, ...window.visibleTextEditors].find((each) => each?.document === document);
  return window.showTextDocument(document, { viewColumn: editor?.viewColumn, ...options });
}

/** Makes one step for Undo. `isCurrent` says whether the text is still the one that the edits were made for. */
export async function applyEdits(
  editor: TextEditor,
  edits: readonly protocol.TextEdit[],
  isCurrent: boolean,
): Promise<void> {
  const [first] = edits;
  if (!first && isCurrent) return;
  const applied =
    isCurrent &&
    (await editor.edit((builder) => {
      for (const { range, newText } of edits) builder.replace(toRange(range), newText);
    }));
  if (!applied)
    throw new Error(`${fileName(editor.document)} is read-only or has just changed, so it was left as it is.`);
  if (first) editor.revealRange(toRange(first.range));
}
