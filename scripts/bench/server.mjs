// Our server beside VS Code's JSON server. They take turns, so that whatever else the computer does slows both alike.
import { inScratchFolder, median, millisecondsOf } from './measure.mjs';
import { installPeer, openIn, OURS, THEIRS } from './subjects.mjs';

export const title = 'The server, beside VS Code’s JSON server';

const STARTS = 15;
const EDITS = 41;
const ENTRIES = 10_000;

function compared(label, [ours, theirs], unit) {
  return [
    { label: `${label}: ours`, value: ours, unit },
    { label: `${label}: theirs`, value: theirs, unit },
    { label: `${label}: ours / theirs`, value: ours / theirs, most: 1 },
  ];
}

async function inTurns(rounds, sides, work) {
  const results = sides.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, side] of sides.entries()) results[index].push(await work(side));
  }
  return results.map(median);
}

export function measure() {
  installPeer();
  return inScratchFolder(async (folder) => {
    const starts = await inTurns(STARTS, [OURS, THEIRS], async (subject) => {
      const { server, startMs } = await openIn(subject, folder, 50);
      await server.stop();
      return startMs;
    });

    const sessions = [await openIn(OURS, folder, ENTRIES), await openIn(THEIRS, folder, ENTRIES)];
    try {
      const edits = await inTurns(EDITS, sessions, ({ edit }) => millisecondsOf(edit));
      const memory = sessions.map(({ server }) => server.peakMemory());
      const { document } = sessions[0];
      const requests = [
        () => document.ask('textDocument/completion', { position: { line: ENTRIES / 4, character: 20 } }),
        () => document.ask('logwright/loggerTree'),
      ];
      const [completion, tree] = await inTurns(9, requests, millisecondsOf);
      return [
        ...compared('Start to diagnostics, 50 entries', starts, ' ms'),
        ...compared('Edit to diagnostics, 10,000 entries', edits, ' ms'),
        ...compared('Peak memory', memory, ' MB'),
        { label: 'Completion, 10,000 entries', value: completion, unit: ' ms' },
        { label: 'Logger tree, 10,000 entries', value: tree, unit: ' ms' },
      ];
    } finally {
      await Promise.all(sessions.map(({ server }) => server.stop()));
    }
  });
}
