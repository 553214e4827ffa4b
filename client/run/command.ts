import { dirname } from 'node:path';
import { commands, Uri, window, workspace, type TaskExecution, type TextDocument } from 'vscode';
import type { RunTarget } from '../../shared/protocol';
import { fileName, paramsFor } from '../documents';
import type { Services } from '../services';
import { fileTarget, pickTarget, targetTitle } from './targets';
import { startTask } from './task';

interface RunArguments {
  /** The logging configuration. */
  readonly uri?: Uri | string;
  readonly target?: RunTarget;
}

export async function runWithLogging(
  { server, active, memory }: Services,
  argument: RunArguments | Uri = {},
): Promise<TaskExecution | undefined> {
  if (!workspace.isTrusted) {
    void askForTrust();
    return undefined;
  }
  const args = argument instanceof Uri ? argumentsFor(argument) : argument;
  const document = await active.require(args.uri);
  if (document.isUntitled) throw new Error('Save the logging configuration as a file first, so that Java can read it.');

  const folder = workspace.getWorkspaceFolder(document.uri);
  const directory = folder?.uri.fsPath ?? dirname(document.uri.fsPath);
  const target = args.target ?? (await pickTarget(document.uri, directory, memory));
  if (!target) return undefined;

  await saveInputs(document, target);
  const launch = await server.request('logwright/launch', { ...paramsFor(document), target });
  return startTask(`${targetTitle(target)} with ${fileName(document)}`, launch, directory, folder);
}

/** Menus pass the file that they belong to, which is either the program or the configuration. */
function argumentsFor(uri: Uri): RunArguments {
  return /\.(java|jar)$/.test(uri.path) ? { target: fileTarget(uri) } : { uri };
}

/** A Java file may use its neighbours, so running one saves every Java file. */
async function saveInputs(configuration: TextDocument, target: RunTarget): Promise<void> {
  const isSource = ({ uri }: TextDocument): boolean => target.kind === 'source' && uri.path.endsWith('.java');
  for (const document of [configuration, ...workspace.textDocuments.filter(isSource)]) {
    if (document.isDirty && !(await document.save())) {
      throw new Error(`${fileName(document)} could not be saved, so nothing was run.`);
    }
  }
}

async function askForTrust(): Promise<void> {
  const message = 'Run with Logging runs code from this workspace, so it needs a workspace that you trust.';
  if (await window.showWarningMessage(message, 'Manage Workspace Trust')) {
    await commands.executeCommand('workbench.trust.manage');
  }
}
