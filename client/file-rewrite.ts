import { commands, workspace, type TextDocument, type Uri } from 'vscode';
import type { ExecuteCommandSignature } from 'vscode-languageclient';
import { RESAVE_COMMAND } from '../shared/protocol';
import { show } from './editors';

/** VS Code 1.100 added these; older versions have neither. */
type EncodedDocument = TextDocument & { readonly encoding?: string };
type OpenWithEncoding = (uri: Uri, options: { encoding: string }) => Thenable<TextDocument>;

const MARKED_ENCODINGS = new Set(['utf8bom', 'utf16le', 'utf16be']);

/**
 * A fault in a file's bytes is mended by a server command that rewrites the saved file. The editor must save first, or
 * the two versions would conflict, and read the file again afterwards, or its next save would restore the old encoding.
 */
export async function aroundFileRewrite(
  command: string,
  args: unknown[],
  next: ExecuteCommandSignature,
): Promise<unknown> {
  const document =
    command === RESAVE_COMMAND ? workspace.textDocuments.find(({ uri }) => uri.toString() === args[0]) : undefined;
  if (document?.isDirty && !(await document.save())) return undefined;
  const result: unknown = await next(command, args);
  if (document) await reload(document);
  return result;
}

async function reload(document: EncodedDocument): Promise<void> {
  await show(document);
  // Reloading would discard what was typed in the meantime.
  if (document.isDirty) return;
  await commands.executeCommand('workbench.action.files.revert');
  // An encoding that the user once picked for this editor outlives a reload.
  if (MARKED_ENCODINGS.has(document.encoding ?? '')) {
    await (workspace.openTextDocument as OpenWithEncoding)(document.uri, { encoding: 'utf8' });
  }
}
