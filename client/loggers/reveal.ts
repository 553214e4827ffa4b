import type { Range } from '../../shared/protocol';
import { show, toRange } from '../editors';
import type { Services } from '../services';

export interface RevealArguments {
  readonly uri: string;
  readonly range: Range;
}

/** The focus stays in the view, so that its rows can be walked with the keyboard. */
export async function reveal({ active }: Services, { uri, range }: RevealArguments): Promise<void> {
  await show(await active.require(uri), { selection: toRange(range), preserveFocus: true });
}
