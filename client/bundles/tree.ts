import { Disposable, EventEmitter, window, workspace, type TreeDataProvider, type TreeItem } from 'vscode';
import { isCandidate } from '../documents';
import type { Server } from '../server';
import { bundleItem, type BundleRow } from './rows';

const SETTLE_MS = 400;

/** The Bundles view. VS Code asks for its rows only while it shows, so a hidden view costs nothing. */
export class BundleTree implements TreeDataProvider<BundleRow>, Disposable {
  private readonly changed = new EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;

  private readonly subscriptions: Disposable;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly server: Server) {
    this.subscriptions = Disposable.from(
      window.createTreeView('logwright.bundles', { treeDataProvider: this, showCollapseAll: true }),
      server.onDidInvalidate(() => this.refreshSoon()),
      workspace.onDidChangeTextDocument(({ document }) => isCandidate(document) && this.refreshSoon()),
      workspace.onDidCloseTextDocument((document) => isCandidate(document) && this.refreshSoon()),
      this.changed,
    );
  }

  async getChildren(parent?: BundleRow): Promise<BundleRow[]> {
    if (!parent) {
      const families = await this.server.request('logwright/bundles', {});
      return families.map((family) => ({ kind: 'family', family, isAlone: families.length === 1 }));
    }
    if (parent.kind === 'missingKey') return [];
    if (parent.kind === 'family') {
      return parent.family.locales.map((locale) => ({ kind: 'locale', family: parent.family, locale }));
    }
    const { uri } = parent.locale;
    const keys = await this.server.request('logwright/missingKeys', { textDocument: { uri } });
    return keys.map((missing) => ({ kind: 'missingKey', uri, missing }));
  }

  getTreeItem(row: BundleRow): TreeItem {
    return bundleItem(row);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.subscriptions.dispose();
  }

  private refreshSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.changed.fire(undefined), SETTLE_MS);
  }
}
