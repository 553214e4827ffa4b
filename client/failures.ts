import { commands, env, window } from 'vscode';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A message that names one of our settings gets a button that opens it. */
export async function showFailure(error: unknown): Promise<void> {
  const message = messageOf(error);
  const setting = /\blogwright\.(?:java\.home|files|classPath)\b/.exec(message)?.[0];
  // Notifications turn [text](target) into a link, and the message may quote a file's name.
  const text = message.replaceAll('](', ']\u200b(');
  const chosen = await window.showErrorMessage(text, ...(setting ? ['Open Setting'] : []));
  // In a remote window, the User tab hides settings that belong to a machine.
  const open = env.remoteName ? 'workbench.action.openRemoteSettings' : 'workbench.action.openSettings';
  if (chosen) await commands.executeCommand(open, { query: setting });
}
