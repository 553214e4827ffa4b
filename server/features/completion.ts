import {
  CompletionItemKind,
  CompletionTriggerKind,
  InsertTextFormat,
  type CompletionItem,
} from 'vscode-languageserver';
import { complete } from '../../shared/editing/completion/complete';
import type { Proposal } from '../../shared/editing/completion/proposal';
import { expandSnippet } from '../../shared/editing/completion/snippets';
import { forConfiguration, markup, type Feature } from './feature';

const KINDS: Record<Proposal['kind'], CompletionItemKind> = {
  key: CompletionItemKind.Property,
  logger: CompletionItemKind.Module,
  class: CompletionItemKind.Class,
  level: CompletionItemKind.EnumMember,
  value: CompletionItemKind.Value,
  placeholder: CompletionItemKind.Variable,
  snippet: CompletionItemKind.Snippet,
};

/** LSP has no way to ask for completion again, so this is for the editors that are known to have the command. */
const SUGGEST = { title: 'Suggest a value', command: 'editor.action.triggerSuggest' };
const EDITORS_WITH_SUGGEST = /^(Visual Studio Code|Code - OSS|code-server|VSCodium)/;

export const completion: Feature = ({ connection, workspace, client, clientName }) => {
  const { snippetSupport, documentationFormat } = client.textDocument?.completion?.completionItem ?? {};
  const canSuggest = EDITORS_WITH_SUGGEST.test(clientName);

  connection.onCompletion(
    forConfiguration(workspace, (file, snapshot, { position, context }) => {
      if (!snapshot.isEditable) return null;
      const wasAskedFor = !context || context.triggerKind === CompletionTriggerKind.Invoked;
      const items = complete(file, snapshot.offsetAt(position), wasAskedFor).map((proposal, rank): CompletionItem => {
        const { label, kind, detail, documentation, edit } = proposal;
        const text = kind === 'snippet' && !snippetSupport ? expandSnippet(edit.text) : edit.text;
        return {
          label,
          kind: KINDS[kind],
          detail,
          documentation: documentation && markup(documentation, documentationFormat),
          sortText: String(rank).padStart(4, '0'),
          filterText: proposal.filterText,
          textEdit: snapshot.textEditOf({ ...edit, text }),
          insertTextFormat: kind === 'snippet' && snippetSupport ? InsertTextFormat.Snippet : undefined,
          command: proposal.awaitsValue && canSuggest ? SUGGEST : undefined,
        };
      });
      // What is offered depends on what has been typed, such as the name of a new logger.
      return { isIncomplete: true, items };
    }),
  );
  return { completionProvider: { triggerCharacters: ['.', '=', ',', '%'] } };
};
