import { ThemeColor, ThemeIcon, TreeItem, TreeItemCollapsibleState, Uri, workspace } from 'vscode';
import type { FamilyView, LocaleView, MissingKey } from '../../shared/protocol';

export interface MissingKeyRow {
  readonly kind: 'missingKey';
  /** The file that lacks it. */
  readonly uri: string;
  readonly missing: MissingKey;
}

export type BundleRow =
  | { readonly kind: 'family'; readonly family: FamilyView; readonly isAlone: boolean }
  | { readonly kind: 'locale'; readonly family: FamilyView; readonly locale: LocaleView }
  | MissingKeyRow;

const { None, Collapsed, Expanded } = TreeItemCollapsibleState;

export function bundleItem(row: BundleRow): TreeItem {
  if (row.kind === 'family') return familyItem(row.family, row.isAlone);
  return row.kind === 'locale' ? localeItem(row.locale, row.family.keyCount) : missingKeyItem(row);
}

function familyItem({ name, folder }: FamilyView, isAlone: boolean): TreeItem {
  const place = workspace.asRelativePath(Uri.parse(folder));
  const item = new TreeItem(name, isAlone ? Expanded : Collapsed);
  item.id = `${folder}/${name}`;
  item.description = place;
  item.tooltip = `${name} in ${place}`;
  item.iconPath = new ThemeIcon('globe');
  return item;
}

function localeItem({ uri, suffix, title, missingCount }: LocaleView, keyCount: number): TreeItem {
  // Rounded down, so that only a complete locale says 100%.
  const share = keyCount === 0 ? 100 : Math.floor((100 * (keyCount - missingCount)) / keyCount);
  const coverage = missingCount === 0 ? `${share}%` : `${share}% · ${missingCount} missing`;
  const item = new TreeItem(suffix || 'base', missingCount === 0 ? None : Collapsed);
  item.id = uri;
  item.description = suffix ? `${coverage} · ${title}` : `${keyCount} ${keyCount === 1 ? 'key' : 'keys'}`;
  item.tooltip = `${title}: ${keyCount - missingCount} of ${keyCount} keys`;
  item.iconPath =
    missingCount === 0 ? new ThemeIcon('pass', new ThemeColor('testing.iconPassed')) : new ThemeIcon('pie-chart');
  item.command = { title: 'Open', command: 'vscode.open', arguments: [Uri.parse(uri), { preserveFocus: true }] };
  return item;
}

function missingKeyItem({ missing: { key, text, location } }: MissingKeyRow): TreeItem {
  const item = new TreeItem(key);
  item.description = text.replace(/\s+/g, ' ');
  item.tooltip = text;
  item.iconPath = new ThemeIcon('circle-large-outline');
  item.contextValue = 'missingKey';
  item.command = { title: 'Reveal', command: 'logwright.reveal', arguments: [location] };
  return item;
}
