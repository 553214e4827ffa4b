import { ConfigurationTarget, Uri, window, workspace } from 'vscode';
import { fileName, paramsFor } from '../documents';
import type { Services } from '../services';
import { isJava } from './documents';

const SETTING = 'activeConfigurations';

interface ChooseArguments {
  /** The configuration, or null for the nearest. */
  readonly uri?: Uri | string | null;
}

/** Picks the configuration that the Java file in the editor is judged by. Other modules keep their choices. */
export async function chooseConfiguration({ server }: Services, args: ChooseArguments = {}): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (!document || !isJava(document)) throw new Error('Open a Java file that logs first.');
  const status = await server.request('logwright/javaStatus', paramsFor(document));
  if (!status) throw new Error(`${fileName(document)} has no known logger, or no logging configuration is near it.`);

  const candidates = status.candidates.map(({ uri, runtime }) => ({
    label: settingFor(uri),
    description: uri === status.active ? `${runtime} · current` : runtime,
    path: settingFor(uri),
  }));
  const nearest = { label: 'Nearest', description: 'the likeliest one in the file’s module', path: null };
  const chosen =
    args.uri === undefined
      ? (await window.showQuickPick([...candidates, nearest], { title: 'Active Logging Configuration' }))?.path
      : args.uri && settingFor(args.uri);
  if (chosen === undefined) return;
  const rivals = new Set(candidates.map(({ path }) => path));
  if (chosen !== null && !rivals.has(chosen)) {
    throw new Error(`${chosen} is not a logging configuration that applies to ${fileName(document)}.`);
  }

  const settings = workspace.getConfiguration('logwright', document.uri);
  const others = [settings.get<string[]>(SETTING) ?? []].flat().filter((path) => !rivals.has(path));
  const paths = chosen === null ? others : [chosen, ...others];
  const { WorkspaceFolder, Global } = ConfigurationTarget;
  const target = workspace.getWorkspaceFolder(document.uri) ? WorkspaceFolder : Global;
  await settings.update(SETTING, paths.length > 0 ? paths : undefined, target);
}

function settingFor(uri: Uri | string): string {
  return workspace.asRelativePath(typeof uri === 'string' ? Uri.parse(uri) : uri, false).replaceAll('\\', '/');
}
