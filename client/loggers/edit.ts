import { window, type TextDocument, type Uri } from 'vscode';
import type { LoggerNode, LoggerTreeView } from '../../shared/protocol';
import { fileName, paramsFor } from '../documents';
import { applyEdits, show } from '../editors';
import type { Server } from '../server';
import type { Services } from '../services';
import { allLoggers } from './rows';
import { describeLogger, loggerTitle, withoutIcons } from './wording';

interface LevelArguments {
  readonly uri?: Uri | string;
  readonly logger?: string;
  readonly level?: string;
}

export async function setLevel({ server, active }: Services, args: LevelArguments = {}): Promise<void> {
  const document = await active.require(args.uri);
  const tree = await treeOf(server, document);
  const logger = args.logger ?? (await pickLogger('Set Level', allLoggers(tree.root)));
  if (logger === undefined) return;
  const level = args.level ?? (await pickLevel(tree, logger));
  if (level !== undefined) await writeLevel(server, document, logger, level);
}

export async function clearLevel({ server, active }: Services, args: LevelArguments = {}): Promise<void> {
  const document = await active.require(args.uri);
  const loggers = allLoggers((await treeOf(server, document)).root).filter(({ hasLevelLine }) => hasLevelLine);
  if (loggers.length === 0) throw new Error(`${fileName(document)} sets no logger's level.`);
  const logger = args.logger ?? (await pickLogger('Clear Level', loggers));
  if (logger !== undefined) await writeLevel(server, document, logger, null);
}

/** `logger` is the row that it was called on, whose name begins the new one. */
export async function addLogger(services: Services, args: LevelArguments & { name?: string } = {}): Promise<void> {
  const { uri } = await services.active.require(args.uri);
  const name = args.name ?? (await askForName('Add Logger', args.logger ? `${args.logger}.` : ''));
  if (name !== undefined) await setLevel(services, { uri, logger: name, level: args.level });
}

export async function treeOf(server: Server, document: TextDocument): Promise<LoggerTreeView> {
  const tree = await server.request('logwright/loggerTree', paramsFor(document));
  if (!tree) throw new Error(`${fileName(document)} is not a logging configuration.`);
  return tree;
}

export async function askForName(title: string, prefix = ''): Promise<string | undefined> {
  const name = await window.showInputBox({
    title,
    prompt: 'The name of a package or class, such as com.example.shop.',
    value: prefix,
    valueSelection: [prefix.length, prefix.length],
    validateInput: (text) => (text.trim() === '' ? 'Enter a name.' : undefined),
  });
  return name?.trim();
}

export async function pickLogger(title: string, loggers: readonly LoggerNode[]): Promise<string | undefined> {
  const items = loggers.map((node) => ({
    label: withoutIcons(loggerTitle(node.name)),
    description: describeLogger(node),
    node,
  }));
  return (await window.showQuickPick(items, { title, placeHolder: 'Choose a logger' }))?.node.name;
}

export async function pickLevel({ root, levels }: LoggerTreeView, logger: string): Promise<string | undefined> {
  const current = allLoggers(root).find(({ name }) => name === logger)?.level?.name;
  const items = levels.map(({ name, summary }) => ({
    label: name,
    description: name === current ? `${summary} (current)` : summary,
  }));
  const options = { title: `Level of ${loggerTitle(logger)}`, placeHolder: 'Choose a level' };
  return (await window.showQuickPick(items, options))?.label;
}

/** Edits in a focused editor, so that the change is in sight and Undo takes it back. */
async function writeLevel(server: Server, document: TextDocument, logger: string, level: string | null): Promise<void> {
  const editor = await show(document);
  const { version } = editor.document;
  const edits = (await server.request('logwright/setLevel', { ...paramsFor(document), logger, level })) ?? [];
  await applyEdits(editor, edits, editor.document.version === version);
}
