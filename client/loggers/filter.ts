import { window } from 'vscode';
import type { Services } from '../services';

/** Narrows the view as the user types. Escape puts back what was there. */
export async function filterLoggers({ loggers }: Services, args: { readonly text?: string } = {}): Promise<void> {
  const before = loggers.filter;
  const text =
    args.text ??
    (await window.showInputBox({
      title: 'Filter Loggers',
      prompt: 'Part of a logger’s name.',
      value: before,
      validateInput: (typed) => {
        loggers.setFilter(typed);
        return undefined;
      },
    }));
  loggers.setFilter(text ?? before);
}
