import { ConfigurationTarget, window, workspace, type Uri } from 'vscode';
import { fileName, paramsFor } from './documents';
import type { Services } from './services';

const DETECT = 'configuration';

interface ChangeArguments {
  readonly uri?: Uri | string;
  /** A runtime's id, or `configuration` to detect it. */
  readonly runtime?: string;
}

/** Fixes a file's runtime in `logwright.files`, in its workspace folder's settings so that the team shares it. */
export async function changeRuntime({ server, active }: Services, args: ChangeArguments = {}): Promise<void> {
  const document = await active.require(args.uri);
  const status = await server.request('logwright/status', paramsFor(document));
  if (!status) return;
  const choices = [
    ...status.runtimes.map(({ id, title }) => ({
      id,
      label: title,
      description: id === status.runtime.id ? 'current' : '',
    })),
    { id: DETECT, label: 'Detect', description: 'from the file’s keys and path' },
  ];
  const chosen =
    args.runtime ?? (await window.showQuickPick(choices, { title: `Runtime of ${fileName(document)}` }))?.id;
  if (chosen === undefined) return;

  const inFolder = workspace.getWorkspaceFolder(document.uri) !== undefined;
  const settings = workspace.getConfiguration('logwright', document.uri);
  const known = settings.inspect<Record<string, string>>('files');
  const stored = inFolder ? (known?.workspaceFolderValue ?? known?.workspaceValue) : known?.globalValue;
  const glob = globFor(document.uri);
  // The last glob that matches wins.
  const others = Object.entries(stored ?? {}).filter(([key]) => key !== glob);
  const target = inFolder ? ConfigurationTarget.WorkspaceFolder : ConfigurationTarget.Global;
  await settings.update('files', Object.fromEntries([...others, [glob, chosen]]), target);
}

function globFor(uri: Uri): string {
  const path = workspace.asRelativePath(uri, false).replaceAll('\\', '/');
  return (workspace.getWorkspaceFolder(uri) ? `./${path}` : path).replace(/[*?[\]{}()!+@]/g, '\\$&');
}
