import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver';
import { outlineOf, type OutlineItem } from '../../shared/editing/outline';
import type { Snapshot } from '../workspace/snapshot';
import { forConfiguration, type Feature } from './feature';

const KINDS: Record<OutlineItem['kind'], SymbolKind> = {
  logger: SymbolKind.Namespace,
  component: SymbolKind.Class,
  entry: SymbolKind.Property,
};

export const symbols: Feature = ({ connection, workspace, client }) => {
  const takesTree = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
  connection.onDocumentSymbol(
    forConfiguration(workspace, ({ configuration }, snapshot) => {
      const items = outlineOf(configuration);
      return takesTree ? items.map((item) => nested(snapshot, item)) : items.flatMap((item) => flat(snapshot, item));
    }),
  );
  return { documentSymbolProvider: { label: 'Logwright' } };
};

function nested(snapshot: Snapshot, { name, detail, kind, span, selection, children }: OutlineItem): DocumentSymbol {
  return {
    name,
    detail,
    kind: KINDS[kind],
    range: snapshot.rangeOf(span),
    selectionRange: snapshot.rangeOf(selection),
    children: children.map((child) => nested(snapshot, child)),
  };
}

function flat(snapshot: Snapshot, item: OutlineItem, containerName?: string): SymbolInformation[] {
  const { name, kind, span, children } = item;
  const location = { uri: snapshot.uri, range: snapshot.rangeOf(span) };
  return [
    { name, kind: KINDS[kind], location, containerName },
    ...children.flatMap((child) => flat(snapshot, child, name)),
  ];
}
