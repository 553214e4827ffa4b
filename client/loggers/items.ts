import { ThemeColor, ThemeIcon, TreeItem, TreeItemCollapsibleState } from 'vscode';
import type { LoggerNode } from '../../shared/protocol';
import type { HandlerRow, LoggerRow, Row } from './rows';
import { describeHandler, describeLogger, explainHandler, explainLogger, loggerTitle } from './wording';

const { None, Collapsed, Expanded } = TreeItemCollapsibleState;
const DIM = new ThemeColor('disabledForeground');

/** `fileHandlers` has the ids of the handlers that write files. */
export function treeItem(row: Row, fileHandlers: ReadonlySet<string>): TreeItem {
  const item = row.kind === 'logger' ? loggerItem(row) : handlerItem(row, fileHandlers.has(row.node.id));
  // VS Code keeps a row folded by its id, which would hide the first loggers to appear below it.
  item.id = row.kind === 'logger' && row.node.children.length > 0 ? `${row.id}+` : row.id;
  const { range } = row.node;
  const place = range ? { uri: row.uri, range } : row.kind === 'logger' && row.node.code;
  if (place) item.command = { title: 'Reveal', command: 'logwright.reveal', arguments: [place] };
  return item;
}

function loggerItem({ node }: LoggerRow): TreeItem {
  // Inherited handlers alone are not worth the room: they show under the ancestor that has them.
  const hasNews = node.children.length > 0 || node.destinations.some(({ attachedTo }) => attachedTo === node.name);
  const state = hasNews ? Expanded : node.destinations.length > 0 ? Collapsed : None;
  const item = new TreeItem(node.name === '' ? loggerTitle(node.name) : node.label, state);
  item.description = describeLogger(node);
  item.tooltip = explainLogger(node);
  item.iconPath = loggerIcon(node);
  item.contextValue = `logger${node.hasLevelLine ? 'WithLevel' : ''}${node.code ? 'InCode' : ''}`;
  return item;
}

function loggerIcon({ level, writtenLevel, range, code }: LoggerNode): ThemeIcon {
  if (writtenLevel === null) return new ThemeIcon('circle-slash', DIM);
  if (code && !range) return new ThemeIcon('code');
  return level ? new ThemeIcon('circle-filled', new ThemeColor('charts.blue')) : new ThemeIcon('circle-outline');
}

function handlerItem({ node, logger }: HandlerRow, writesFiles: boolean): TreeItem {
  const item = new TreeItem(node.label, node.children.length > 0 ? Expanded : None);
  item.description = describeHandler(node, logger);
  item.tooltip = explainHandler(node);
  item.iconPath = new ThemeIcon('output', node.attachedTo === logger ? new ThemeColor('charts.green') : DIM);
  item.contextValue = writesFiles ? 'handlerWithFiles' : 'handler';
  return item;
}
