import { commands, window, workspace } from 'vscode';
import type { AttachParams, LiveView } from '../../shared/protocol';
import { currentRuns } from '../run/runs';
import type { Server } from '../server';
import { withoutIcons } from '../loggers/wording';
import type { LiveServices } from './session';
import { LIVE_VIEW } from './tree';
import { jvmTitle } from './wording';

type Target = AttachParams['target'];

export function attach(services: LiveServices, { pid }: { readonly pid?: number } = {}): Promise<LiveView | undefined> {
  return attachTo(services, async () => (pid === undefined ? pickJvm(services.server) : { pid }));
}

/** Asks which run only when there are several. */
export function attachToRun(
  services: LiveServices,
  { run }: { readonly run?: string } = {},
): Promise<LiveView | undefined> {
  return attachTo(services, async () => (run === undefined ? pickRun() : { run }));
}

async function attachTo(
  { session }: LiveServices,
  chooseTarget: () => Promise<Target | undefined>,
): Promise<LiveView | undefined> {
  if (!workspace.isTrusted) throw new Error('Attaching to a JVM needs a workspace that you trust.');
  const target = await chooseTarget();
  if (!target) return undefined;
  await commands.executeCommand(`${LIVE_VIEW}.focus`, { preserveFocus: true });
  return window.withProgress({ location: { viewId: LIVE_VIEW } }, () => session.attach(target));
}

async function pickJvm(server: Server): Promise<Target | undefined> {
  const listing = server.request('logwright/live/list', {}).then((jvms) => {
    if (jvms.length === 0) throw new Error('No Java program of yours is running.');
    return jvms.map((jvm) => ({ label: withoutIcons(jvmTitle(jvm)), detail: withoutIcons(jvm.command), pid: jvm.pid }));
  });
  const items = await window.withProgress({ location: { viewId: LIVE_VIEW } }, () => listing);
  const options = { title: 'Attach to JVM', placeHolder: 'Choose a Java program', matchOnDetail: true };
  const chosen = await window.showQuickPick(items, options);
  return chosen && { pid: chosen.pid };
}

async function pickRun(): Promise<Target | undefined> {
  const items = currentRuns()
    .toReversed()
    .map(({ id, title }) => ({ label: withoutIcons(title), id }));
  if (items.length === 0) throw new Error('No program is running. Start one with Run with Logging.');
  const options = { title: 'Attach to Running Program', placeHolder: 'Choose a run' };
  const chosen = items.length === 1 ? items[0] : await window.showQuickPick(items, options);
  return chosen && { run: chosen.id };
}
