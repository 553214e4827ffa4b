import { codeReferencesAt } from '../../shared/editing/code-places';
import { nameAt, rename } from '../../shared/editing/names';
import { forConfiguration, refusal, workspaceEdit, type Feature } from './feature';
import { locationOf } from './places';

export const names: Feature = ({ connection, workspace, client }) => {
  connection.onReferences(
    forConfiguration(workspace, ({ configuration }, snapshot, { position, context }) => {
      const offset = snapshot.offsetAt(position);
      const inFile = nameAt(configuration, offset)
        ?.mentions.filter(({ isDefinition }) => context.includeDeclaration || !isDefinition)
        .map(({ name }) => ({ uri: snapshot.uri, range: snapshot.rangeOf(name) }));
      const inCode = codeReferencesAt(configuration, offset).map(locationOf);
      return inCode.length > 0 ? inCode.concat(inFile ?? []) : inFile;
    }),
  );
  connection.onPrepareRename(
    forConfiguration(workspace, ({ configuration }, snapshot, { position }) => {
      const name = snapshot.isEditable ? nameAt(configuration, snapshot.offsetAt(position))?.here.name : undefined;
      return name && { range: snapshot.rangeOf(name), placeholder: name.text };
    }),
  );
  connection.onRenameRequest(
    forConfiguration(workspace, ({ configuration }, snapshot, { position, newName }) => {
      const name = snapshot.isEditable ? nameAt(configuration, snapshot.offsetAt(position)) : undefined;
      try {
        return name && workspaceEdit(snapshot, rename(configuration, name, newName.trim()), client);
      } catch (error) {
        throw refusal(error);
      }
    }),
  );
  const prepareProvider = client.textDocument?.rename?.prepareSupport;
  return { referencesProvider: true, renameProvider: prepareProvider ? { prepareProvider } : true };
};
