import { commands, env, window } from 'vscode';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Notifications turn [text](target) into a link, and a message may quote a file's name. */
export function asPlainText(message: string): string {
  return message.replaceAll('](', ']\u200b(');
}

/** A message that names one of our settings gets a button that opens it. */
export async function showFailure(error: unknown): Promise<void> {
  const message = messageOf(error);
  const setting = /\blogwright\.(?:java\.home|files|classPath)\b/.exec(message)?.[0];
  const chosen = await window.showErrorMessage(asPlainText(message), ...(setting ? ['Open Setting'] : []));
  // In a remote window, the User tab hides settings that belong to a machine.
  const open = env.remoteName ? 'workbench.action.openRemoteSettings' : 'workbench.action.openSettings';
  if (chosen) await commands.executeCommand(open, { query: setting });
}
