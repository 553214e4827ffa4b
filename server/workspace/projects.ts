import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { Emitter, type Connection, type WorkDoneProgressServerReporter } from 'vscode-languageserver';
import type { Settings } from '../../shared/protocol';
import { isBuildFile } from '../builds/builds';
import { loadJavaReader, type JavaReader } from '../java/parser';
import { isIndexed, ProjectIndex } from '../project';
import { warmUp } from '../project/warm-up';
import { expandClassPath } from './class-path';
import { isInside } from './paths';
import { isLeftOut, walk } from './walk';

/** Work between two looks at the message queue. */
const SLICE_MS = 8;
/** Indexing that is over sooner is not worth a progress bar. */
const QUIET_MS = 300;
const SETTLE_MS = 250;

type IndexSettings = Pick<Settings, 'classPath' | 'bundleWrappers'>;

interface Folder {
  readonly settings: IndexSettings;
  /** Undefined until the first indexing is done, and for good if the user cancels it. */
  index?: ProjectIndex;
  /** Files that changed while it was being indexed. */
  readonly missed: Set<string>;
}

/** Indexes each workspace folder in the background, from when a file in it first needs that, and keeps it current. */
export class Projects {
  private readonly folders = new Map<string, Folder>();
  private readonly unsaved = new Map<string, string>();
  private readonly learned = new Map<string, readonly string[]>();
  private readonly logged = new Set<string>();
  private readonly changed = new Emitter<void>();
  readonly onDidChange = this.changed.event;
  private reader: JavaReader | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly inBackground: (task: string, work: Promise<unknown>) => void,
  ) {}

  /** The folder's index if it is ready. Never waits: `onDidChange` tells when to ask again. */
  indexOf(root: string, { classPath = [], bundleWrappers = [] }: IndexSettings): ProjectIndex | undefined {
    const folder = this.folders.get(root);
    const settings = { classPath, bundleWrappers };
    if (folder && isDeepStrictEqual(folder.settings, settings)) return folder.index;
    this.start(root, settings);
    return undefined;
  }

  /** The class path that the editor knows for the modules in a folder. */
  setClassPath(folder: string, entries: readonly string[]): void {
    if (this.learned.get(folder)?.join('\0') === entries.join('\0')) return;
    this.learned.set(folder, entries);
    for (const [root, { settings }] of this.folders) {
      if (root === folder || isInside(folder, root)) this.start(root, settings);
    }
  }

  /** The text of a Java source in the editor, or undefined once it is closed. */
  setUnsaved(path: string, text: string | undefined): void {
    if (text === undefined) this.unsaved.delete(path);
    else this.unsaved.set(path, text);
    this.touch(path);
  }

  /** Takes note that a file or folder was created, changed or deleted. */
  touch(path: string): void {
    for (const [root, folder] of this.folders) {
      if (!isInside(path, root)) continue;
      if (folder.index) this.apply(folder, folder.index, path);
      else folder.missed.add(path);
    }
  }

  forget(root: string): void {
    this.folders.delete(root);
  }

  private apply(folder: Folder, index: ProjectIndex, path: string): void {
    const name = basename(path);
    if (!index.moduleOf(path).sources.has(path) && isLeftOut(index.root, path)) return;
    if (isBuildFile(name) || name === '.gitignore' || name.endsWith('.jar')) {
      this.start(index.root, folder.settings);
      return;
    }
    const stats = statSync(path, { throwIfNoEntry: false });
    // Of a folder that is moved in, editors report only the folder.
    if (stats?.isDirectory()) for (const file of walk(path, isIndexed, () => undefined)) this.touch(file);
    if (!stats && !this.unsaved.has(path)) index.remove(path);
    else if (isIndexed(name) && !stats?.isDirectory()) index.update(path, this.unsaved.get(path));
    else return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.inBackground('Indexing', this.announce(index)), SETTLE_MS);
  }

  private async announce(index: ProjectIndex): Promise<void> {
    if (index.hasSources) this.reader ??= await loadJavaReader();
    this.changed.fire();
  }

  private start(root: string, settings: IndexSettings): void {
    const folder: Folder = { settings, missed: new Set(this.unsaved.keys()) };
    this.folders.set(root, folder);
    this.inBackground(`Indexing ${root}`, this.build(root, folder));
  }

  private async build(root: string, folder: Folder): Promise<void> {
    const { classPath = [], bundleWrappers } = folder.settings;
    const index = new ProjectIndex(root, {
      wrappers: bundleWrappers,
      reader: () => this.reader,
      classPath: (module) => [...expandClassPath(classPath, root), ...this.learnedFor(module)],
      onSkipped: (path, reason) => this.logOnce(`Skipped ${path}: ${reason}.`),
    });
    const started = performance.now();
    let progress: WorkDoneProgressServerReporter | undefined;
    const inSlices = async (steps: Iterable<number | undefined>): Promise<boolean> => {
      let resumed = -Infinity;
      for (const share of steps) {
        if (performance.now() - resumed < SLICE_MS) continue;
        if (!progress && performance.now() - started > QUIET_MS) {
          progress = await this.connection.window.createWorkDoneProgress();
          progress.begin(`Indexing ${basename(root)}`, 0, undefined, true);
        }
        if (share !== undefined) progress?.report(Math.round(share * 100));
        await nextTurn();
        if (progress?.token.isCancellationRequested || this.folders.get(root) !== folder) return false;
        resumed = performance.now();
      }
      return this.folders.get(root) === folder;
    };

    try {
      await nextTurn();
      if (!(await inSlices(index.scan()))) return;
      if (index.hasSources) this.reader ??= await loadJavaReader();
      if (!(await inSlices(warmUp(index)))) return;
    } finally {
      progress?.done();
    }
    folder.index = index;
    for (const path of folder.missed) if (isInside(path, root)) this.apply(folder, index, path);
    this.changed.fire();
  }

  private learnedFor(module: string): readonly string[] {
    const holders = [...this.learned.keys()].filter((folder) => folder === module || isInside(module, folder));
    return this.learned.get(holders.sort((a, b) => b.length - a.length)[0] ?? '') ?? [];
  }

  private logOnce(message: string): void {
    if (!this.logged.has(message)) this.connection.console.warn(message);
    this.logged.add(message);
  }
}
