import { Disposable, languages, Uri, window, workspace } from 'vscode';
import { paramsFor } from '../documents';
import type { Server } from '../server';
import { isJava, JAVA } from './documents';

/** Shows in the language status which logging configuration the Java file in the editor is judged by. */
export function showConfigurationStatus(server: Server): Disposable {
  const item = languages.createLanguageStatusItem('logwright.configuration', []);
  item.name = 'Logging Configuration';
  let latest = 0;

  const update = async (): Promise<void> => {
    const turn = ++latest;
    const document = window.activeTextEditor?.document;
    const isOurs = document && isJava(document) && server.isStarted;
    const status = isOurs ? await server.request('logwright/javaStatus', paramsFor(document)) : null;
    if (turn !== latest) return;
    item.selector = status ? JAVA : [];
    if (!status) return;
    const uri = Uri.parse(status.active);
    const { length } = status.candidates;
    item.text = workspace.asRelativePath(uri);
    item.detail = `Logging configuration${length > 1 ? `, ${status.isChosen ? 'chosen from' : 'nearest of'} ${length}` : ''}`;
    item.command =
      length > 1
        ? { title: 'Change', command: 'logwright.chooseConfiguration' }
        : { title: 'Open', command: 'vscode.open', arguments: [uri] };
  };
  const refresh = (): void =>
    void update().catch((error: unknown) => server.logFailure('Could not find a Java file’s configuration.', error));

  return Disposable.from(
    item,
    window.onDidChangeActiveTextEditor(refresh),
    server.onDidStart(refresh),
    server.onDidInvalidate(refresh),
  );
}
