import { Uri, workspace } from 'vscode';
import type { Location } from '../../shared/protocol';
import { show, toRange } from '../editors';
import type { Services } from '../services';
import type { LoggerRow } from './rows';

/** The focus stays in the view, so that its rows can be walked with the keyboard. */
export async function reveal(_: Services, { uri, range }: Location): Promise<void> {
  await show(await workspace.openTextDocument(Uri.parse(uri)), { selection: toRange(range), preserveFocus: true });
}

export async function goToCode(services: Services, row?: LoggerRow): Promise<void> {
  if (row?.node.code) await reveal(services, row.node.code);
}
