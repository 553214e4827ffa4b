import { existsSync } from 'node:fs';
import { delimiter, extname, join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { QuickPickItemKind, Uri, window, type QuickPickItem, type TextDocument } from 'vscode';
import type { FoundTarget, RunTarget } from '../../shared/protocol';
import { paramsFor } from '../documents';
import type { Services } from '../services';
import { directoryOf, lastTarget, targetTitle } from './request';

type Kind = RunTarget['kind'];

interface Choice extends QuickPickItem {
  readonly choose?: () => RunTarget | Promise<RunTarget | undefined>;
}

export interface Purpose {
  readonly title: string;
  /** Leaves out the targets that it cannot start. */
  readonly accepts?: (target: RunTarget) => boolean;
}

const CLASS_FOLDERS = ['target/classes', 'build/classes/java/main', 'bin', 'out'];
const ICONS: Readonly<Record<Kind, string>> = {
  source: 'file-code',
  class: 'symbol-class',
  jar: 'package',
  maven: 'tools',
  gradle: 'tools',
  jetty: 'globe',
  tomcat: 'server',
};
const FILE_KINDS = new Map<string, 'source' | 'jar' | 'jetty'>([
  ['.java', 'source'],
  ['.jar', 'jar'],
  ['.war', 'jetty'],
]);

/** Asks what to run. What last ran with this configuration comes first, so that Enter repeats it. */
export async function pickTarget(
  { server, memory }: Services,
  configuration: TextDocument,
  { title, accepts }: Purpose,
): Promise<RunTarget | undefined> {
  const directory = directoryOf(configuration.uri);
  const last = lastTarget(memory, configuration.uri.toString());
  const section = (label: string, items: Choice[]): Choice[] => [
    { label, kind: QuickPickItemKind.Separator },
    ...items,
  ];
  const offer = (found: readonly FoundTarget[]): Choice[] =>
    found
      .filter(({ target }) => accepts?.(target) ?? true)
      .map(({ label, detail, target }) => ({
        label: `$(${ICONS[target.kind]}) ${label}`,
        description: detail,
        choose: () => target,
      }));
  const others: Choice[] = [
    {
      label: '$(symbol-class) Class…',
      description: 'a main class and its class path',
      choose: () => askForClass(directory),
    },
    { label: '$(folder-opened) Browse…', description: 'a Java file, a jar or a WAR', choose: () => browse(directory) },
    { label: '$(server) Tomcat…', description: 'a local installation', choose: askForTomcat },
  ];

  const choices = server.request('logwright/runTargets', paramsFor(configuration)).then((found) => {
    const known = found.find(({ target }) => isDeepStrictEqual(target, last));
    return [
      ...section('last run', offer(last ? [known ?? { label: targetTitle(last), detail: '', target: last }] : [])),
      ...section('in this workspace', offer(found.filter((each) => each !== known))),
      ...section(
        'other',
        others.slice(0, accepts ? 1 : undefined).map((other) => ({ ...other, alwaysShow: true })),
      ),
    ];
  });
  const choice = await window.showQuickPick(choices, {
    title,
    placeHolder: 'Choose what to run',
    matchOnDescription: true,
  });
  return choice?.choose?.();
}

/** Undefined for a file that is no program. */
export function fileTarget({ fsPath: path }: Uri): RunTarget | undefined {
  const kind = FILE_KINDS.get(extname(path));
  return kind && { kind, path };
}

async function browse(directory: string): Promise<RunTarget | undefined> {
  const options = { defaultUri: Uri.file(directory), openLabel: 'Run', filters: { Java: ['java', 'jar', 'war'] } };
  const [file] = (await window.showOpenDialog(options)) ?? [];
  return file && fileTarget(file);
}

async function askForTomcat(): Promise<RunTarget | undefined> {
  const options = { title: 'The folder of Tomcat', openLabel: 'Run', canSelectFiles: false, canSelectFolders: true };
  const [home] = (await window.showOpenDialog(options)) ?? [];
  return home && { kind: 'tomcat', home: home.fsPath };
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
