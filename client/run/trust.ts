import { commands, window, workspace } from 'vscode';

export const NEEDS_TRUST = 'Run with Logging runs code from this workspace, so it needs a workspace that you trust.';

/** Makes a command that, in Restricted Mode, only says why it does nothing. */
export function whenTrusted<Args extends unknown[], Result>(
  command: (...args: Args) => Promise<Result>,
): (...args: Args) => Promise<Result | undefined> {
  return async (...args) => {
    if (workspace.isTrusted) return command(...args);
    void askForTrust();
    return undefined;
  };
}

async function askForTrust(): Promise<void> {
  if (await window.showWarningMessage(NEEDS_TRUST, 'Manage Workspace Trust')) {
    await commands.executeCommand('workbench.trust.manage');
  }
}
