import { window, type Uri } from 'vscode';
import type { LiveLoggerNode, LiveView } from '../../shared/protocol';
import { fileName } from '../documents';
import { applyEdits, show } from '../editors';
import { loggerTitle, withoutIcons } from '../loggers/wording';
import { canInherit, canRestore, findLoggers, programFirst } from './rows';
import type { LiveServices } from './session';
import { describeLiveLogger } from './wording';

interface LevelArguments {
  readonly logger?: string;
  readonly level?: string;
}

interface FileArguments {
  readonly uri?: Uri | string;
}

export async function setLevel({ server, session }: LiveServices, args: LevelArguments = {}): Promise<void> {
  const view = session.require();
  const logger = args.logger ?? (await pickLogger('Set Live Level', view, () => true));
  if (logger === undefined) return;
  const level = args.level ?? (await pickLevel(view, logger));
  if (level === undefined) return;
  await session.change((params) => server.request('logwright/live/setLevel', { ...params, logger, level }));
}

export async function inheritLevel({ server, session }: LiveServices, args: LevelArguments = {}): Promise<void> {
  const logger = args.logger ?? (await pickLogger('Inherit Live Level', session.require(), canInherit));
  if (logger === undefined) return;
  await session.change((params) => server.request('logwright/live/setLevel', { ...params, logger, level: null }));
}

export async function restoreLevel({ server, session }: LiveServices, args: LevelArguments = {}): Promise<void> {
  const logger = args.logger ?? (await pickLogger('Restore Level from Attach Time', session.require(), canRestore));
  if (logger === undefined) return;
  await session.change((params) => server.request('logwright/live/restore', { ...params, logger }));
}

/** Edits in a focused editor, so that the change is in sight and Undo takes it back. */
export async function saveLevels({ server, session, active }: LiveServices, args: FileArguments = {}): Promise<void> {
  const { pid } = session.require().jvm;
  const editor = await show(await active.require(args.uri));
  const { uri, version } = editor.document;
  const edits = await server.request('logwright/live/saveLevels', { pid, uri: uri.toString() });
  await applyEdits(editor, edits, editor.document.version === version);
  if (edits.length === 0) session.remark({ text: `${fileName(editor.document)} already has these levels.` });
}

export async function applyLevels({ server, session, active }: LiveServices, args: FileArguments = {}): Promise<void> {
  const uri = (await active.require(args.uri)).uri.toString();
  await session.change(({ pid }) => server.request('logwright/live/applyFile', { pid, uri }));
}

async function pickLogger(
  title: string,
  { root }: LiveView,
  isOffered: (node: LiveLoggerNode) => boolean,
): Promise<string | undefined> {
  const items = findLoggers(root, isOffered)
    .sort(programFirst)
    .map((node) => ({
      label: withoutIcons(loggerTitle(node.name)),
      description: describeLiveLogger(node),
      name: node.name,
    }));
  const placeHolder = items.length > 0 ? 'Choose a logger' : 'No logger has a level to take back';
  return (await window.showQuickPick(items, { title, placeHolder }))?.name;
}

async function pickLevel({ root, levels }: LiveView, logger: string): Promise<string | undefined> {
  const current = findLoggers(root, ({ name }) => name === logger)[0]?.level?.name;
  const items = levels.map(({ name }) => ({ label: name, description: name === current ? '(current)' : '' }));
  const options = { title: `Live level of ${loggerTitle(logger)}`, placeHolder: 'Choose a level' };
  return (await window.showQuickPick(items, options))?.label;
}
