import { window, type Disposable, TerminalLink, type TerminalLinkProvider, type TextDocument } from 'vscode';
import { MAYBE_COMPLAINT, type Range } from '../../shared/protocol';
import { fileName, paramsFor } from '../documents';
import { show, toRange } from '../editors';
import type { Services } from '../services';
import { configurationOfRun } from './runs';

interface ComplaintLink extends TerminalLink {
  readonly document: TextDocument;
  readonly range: Range;
}

/** Links the runtime's complaints to the line: of its run's configuration, or of the active one in other terminals. */
export function linkComplaints({ server, active }: Services): Disposable {
  const provider: TerminalLinkProvider<ComplaintLink> = {
    async provideTerminalLinks({ line, terminal }) {
      if (!server.isStarted || !MAYBE_COMPLAINT.test(line)) return [];
      // Without a configuration there is nothing to link to.
      const document = await active.require(configurationOfRun(terminal.name)).catch(() => undefined);
      if (!document) return [];
      const [complaint] = await server.request('logwright/complaints', { ...paramsFor(document), lines: [line] });
      if (!complaint) return [];
      const { range } = complaint;
      const tooltip = `Go to line ${range.start.line + 1} of ${fileName(document)}`;
      return [Object.assign(new TerminalLink(line.search(/\S/), line.trim().length, tooltip), { document, range })];
    },
    async handleTerminalLink({ document, range }) {
      await show(document, { selection: toRange(range) });
    },
  };
  return window.registerTerminalLinkProvider(provider);
}
