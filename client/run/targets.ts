import { existsSync } from 'node:fs';
import { basename, delimiter, dirname, join, relative, resolve } from 'node:path';
import { QuickPickItemKind, RelativePattern, Uri, window, workspace, type Memento, type QuickPickItem } from 'vscode';
import type { RunTarget } from '../../shared/protocol';

interface Choice extends QuickPickItem {
  readonly target?: RunTarget;
  readonly ask?: () => Promise<RunTarget | undefined>;
}

const MOST_FILES = 2000;
const SKIPPED = '**/{node_modules,.git,.gradle,.mvn,gradle}/**';
const CLASS_FOLDERS = ['target/classes', 'build/classes/java/main', 'bin', 'out'];
const ICONS = { source: 'file-code', jar: 'package', class: 'symbol-class' };

export function targetTitle(target: RunTarget): string {
  return target.kind === 'class' ? target.name : basename(target.path);
}

/** Asks what to run. What last ran with this configuration comes first, so that Enter repeats it. */
export async function pickTarget(
  configuration: Uri,
  directory: string,
  memory: Memento,
): Promise<RunTarget | undefined> {
  const key = `lastTarget:${configuration.toString()}`;
  const choice = await window.showQuickPick(choices(directory, memory.get<RunTarget>(key)), {
    title: 'Run with Logging',
    placeHolder: 'Choose a Java file, a jar or a class',
    matchOnDescription: true,
  });
  const target = choice?.target ?? (await choice?.ask?.());
  if (target) await memory.update(key, target);
  return target;
}

async function choices(directory: string, last: RunTarget | undefined): Promise<Choice[]> {
  const offer = (target: RunTarget): Choice => ({
    label: `$(${ICONS[target.kind]}) ${targetTitle(target)}`,
    description: target.kind === 'class' ? target.classPath.join(delimiter) : relative(directory, dirname(target.path)),
    target,
  });
  const section = (label: string, items: Choice[]): Choice[] => [
    { label, kind: QuickPickItemKind.Separator },
    ...items,
  ];
  const [sources, jars] = await Promise.all([findFiles(directory, 'java'), findFiles(directory, 'jar')]);
  return [
    ...section('last run', last ? [offer(last)] : []),
    ...section('Java files', sources.map(offer)),
    ...section('jars', jars.map(offer)),
    ...section('other', [
      { label: '$(symbol-class) Class…', alwaysShow: true, ask: () => askForClass(directory) },
      { label: '$(folder-opened) Browse…', alwaysShow: true, ask: () => browse(directory) },
    ]),
  ];
}

async function findFiles(directory: string, extension: string): Promise<RunTarget[]> {
  const found = await workspace.findFiles(new RelativePattern(directory, `**/*.${extension}`), SKIPPED, MOST_FILES);
  return found.sort((a, b) => a.path.localeCompare(b.path)).map(fileTarget);
}

export function fileTarget({ fsPath: path }: Uri): RunTarget {
  return { kind: path.endsWith('.jar') ? 'jar' : 'source', path };
}

async function browse(directory: string): Promise<RunTarget | undefined> {
  const options = { defaultUri: Uri.file(directory), openLabel: 'Run', filters: { Java: ['java', 'jar'] } };
  const [file] = (await window.showOpenDialog(options)) ?? [];
  return file && fileTarget(file);
}

async function askForClass(directory: string): Promise<RunTarget | undefined> {
  const name = await window.showInputBox({
    title: 'Run with Logging (1/2)',
    prompt: 'The full name of the main class, such as com.example.Main.',
    validateInput: (text) => (/^[^\s@-]\S*$/.test(text.trim()) ? undefined : 'Enter the name of a class.'),
  });
  if (name === undefined) return undefined;
  const classPath = await window.showInputBox({
    title: 'Run with Logging (2/2)',
    prompt: `The class path: folders and jars, separated by "${delimiter}".`,
    value: CLASS_FOLDERS.find((folder) => existsSync(join(directory, folder))) ?? '.',
  });
  if (classPath === undefined) return undefined;
  const entries = classPath.split(delimiter).map((entry) => resolve(directory, entry));
  return { kind: 'class', name: name.trim(), classPath: entries };
}
