import {
  commands,
  Disposable,
  EventEmitter,
  window,
  workspace,
  type Memento,
  type TreeDataProvider,
  type TreeItem,
  type TreeView,
} from 'vscode';
import type { ActiveConfiguration, Configuration } from '../active-configuration';
import { paramsFor } from '../documents';
import type { Server } from '../server';
import { treeItem } from './items';
import { childRows, loggerRow, type Row } from './rows';

const SHOWS_CODE = 'logwright.showsCodeLoggers';

/** The Loggers view. VS Code asks for its rows only while it shows, so a hidden view costs nothing. */
export class LoggerTree implements TreeDataProvider<Row>, Disposable {
  private readonly changed = new EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;

  private readonly view: TreeView<Row>;
  private readonly subscriptions: Disposable;
  private configuration: Configuration | undefined;
  private fileHandlers: ReadonlySet<string> = new Set();
  private filterText = '';

  constructor(
    private readonly server: Server,
    active: ActiveConfiguration,
    private readonly memory: Memento,
  ) {
    this.view = window.createTreeView('logwright.loggers', { treeDataProvider: this, showCollapseAll: true });
    const updating = active.onDidChange((configuration) => {
      this.configuration = configuration;
      this.refresh();
    });
    const following = server.onDidInvalidate(() => this.refresh());
    this.subscriptions = Disposable.from(this.view, updating, following, this.changed);
  }

  get filter(): string {
    return this.filterText;
  }

  setFilter(text: string): void {
    this.filterText = text.trim();
    this.refresh();
  }

  async showCodeLoggers(isShown: boolean): Promise<void> {
    await this.memory.update(SHOWS_CODE, isShown);
    this.refresh();
  }

  async getChildren(parent?: Row): Promise<Row[]> {
    if (parent) return childRows(parent);
    if (!this.configuration) return [];
    const params = { ...paramsFor(this.configuration.document), withCode: this.showsCode, filter: this.filter };
    const [tree, files] = await Promise.all([
      this.server.request('logwright/loggerTree', params),
      // The rows are worth showing without their Open Log File buttons.
      this.server.request('logwright/logFiles', paramsFor(this.configuration.document)).catch(() => []),
    ]);
    this.fileHandlers = new Set(files.map(({ handler }) => handler));
    return tree ? [loggerRow(params.textDocument.uri, tree.root)] : [];
  }

  getTreeItem(row: Row): TreeItem {
    return treeItem(row, this.fileHandlers);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private get showsCode(): boolean {
    return this.memory.get(SHOWS_CODE, false);
  }

  private refresh(): void {
    const path = this.configuration && workspace.asRelativePath(this.configuration.document.uri);
    // A description would not show when the user hides the container's other view.
    this.view.message = path && this.filter ? `${path} · names with “${this.filter}”` : path;
    void commands.executeCommand('setContext', SHOWS_CODE, this.showsCode);
    void commands.executeCommand('setContext', 'logwright.filtersLoggers', this.filter !== '');
    this.changed.fire(undefined);
  }
}
