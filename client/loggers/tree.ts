import { Disposable, EventEmitter, window, workspace, type TreeDataProvider, type TreeItem } from 'vscode';
import type { ActiveConfiguration, Configuration } from '../active-configuration';
import { paramsFor } from '../documents';
import type { Server } from '../server';
import { treeItem } from './items';
import { childRows, loggerRow, type Row } from './rows';

/** The Loggers view. VS Code asks for its rows only while it shows, so a hidden view costs nothing. */
export class LoggerTree implements TreeDataProvider<Row>, Disposable {
  private readonly changed = new EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;

  private readonly subscriptions: Disposable;
  private configuration: Configuration | undefined;

  constructor(
    private readonly server: Server,
    active: ActiveConfiguration,
  ) {
    const view = window.createTreeView('logwright.loggers', { treeDataProvider: this, showCollapseAll: true });
    const updating = active.onDidChange((configuration) => {
      this.configuration = configuration;
      // A description would not show while this is the only view in its container.
      view.message = configuration && workspace.asRelativePath(configuration.document.uri);
      this.changed.fire(undefined);
    });
    this.subscriptions = Disposable.from(view, updating, this.changed);
  }

  async getChildren(parent?: Row): Promise<Row[]> {
    if (parent) return childRows(parent);
    if (!this.configuration) return [];
    const params = paramsFor(this.configuration.document);
    const tree = await this.server.request('logwright/loggerTree', params);
    return tree ? [loggerRow(params.textDocument.uri, tree.root)] : [];
  }

  getTreeItem(row: Row): TreeItem {
    return treeItem(row);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}
