import { ThemeColor, ThemeIcon, TreeItemCollapsibleState, Uri, workspace, type TreeItem } from 'vscode';
import type { FamilyView, LocaleView, MissingKey } from '../../shared/protocol';
import { excerpt } from '../../shared/text/prose';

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
  return {
    id: `${folder}/${name}`,
    label: name,
    description: place,
    tooltip: `${name} in ${place}`,
    iconPath: new ThemeIcon('globe'),
    collapsibleState: isAlone ? Expanded : Collapsed,
  };
}

function localeItem({ uri, suffix, title, missingCount }: LocaleView, keyCount: number): TreeItem {
  // Rounded down, so that only a complete locale says 100%.
  const share = keyCount === 0 ? 100 : Math.floor((100 * (keyCount - missingCount)) / keyCount);
  const coverage = missingCount === 0 ? `${share}%` : `${share}% · ${missingCount} missing`;
  return {
    id: uri,
    label: suffix || 'base',
    description: suffix ? `${coverage} · ${title}` : `${keyCount} ${keyCount === 1 ? 'key' : 'keys'}`,
    tooltip: `${title}: ${keyCount - missingCount} of ${keyCount} keys`,
    iconPath:
      missingCount === 0 ? new ThemeIcon('pass', new ThemeColor('testing.iconPassed')) : new ThemeIcon('pie-chart'),
    collapsibleState: missingCount === 0 ? None : Collapsed,
    command: { title: 'Open', command: 'vscode.open', arguments: [Uri.parse(uri), { preserveFocus: true }] },
  };
}

function missingKeyItem({ missing: { key, text, location } }: MissingKeyRow): TreeItem {
  return {
    label: excerpt(key),
    description: excerpt(text),
    tooltip: text,
    iconPath: new ThemeIcon('circle-large-outline'),
    contextValue: 'missingKey',
    command: { title: 'Reveal', command: 'logwright.reveal', arguments: [location] },
  };
}
