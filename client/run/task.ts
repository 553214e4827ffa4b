import { createHash } from 'node:crypto';
import * as vscode from 'vscode';
import type { Launch } from '../../shared/protocol';
import { PipedTerminal } from './piped-terminal';

export function startTask(
  name: string,
  launch: Launch,
  directory: string,
  folder: vscode.WorkspaceFolder | undefined,
): Thenable<vscode.TaskExecution> {
  // Tasks with equal definitions count as one, and only one of them may run at a time.
  const definition = { type: 'logwright', launch: createHash('sha256').update(JSON.stringify(launch)).digest('hex') };
  const scope = folder ?? vscode.TaskScope.Workspace;
  const task = new vscode.Task(definition, scope, name, 'Logwright', execution(launch, directory), []);
  task.presentationOptions = { clear: true, panel: vscode.TaskPanelKind.Dedicated };
  return vscode.tasks.executeTask(task);
}

/** VS Code substitutes `${…}` in a task's process and has no escape for it, so we start such a process ourselves. */
function execution(launch: Launch, cwd: string): vscode.ProcessExecution | vscode.CustomExecution {
  return [launch.command, ...launch.args, cwd].some((word) => word.includes('${'))
    ? new vscode.CustomExecution(() => Promise.resolve(new PipedTerminal(launch, cwd)))
    : new vscode.ProcessExecution(launch.command, [...launch.args], { cwd });
}
