// Our server beside VS Code's JSON server. They take turns, so that whatever else the computer does slows both alike.
import { inScratchFolder, median, millisecondsOf } from './measure.mjs';
import { installPeer, openIn, OURS, THEIRS } from './subjects.mjs';

export const title = 'The server, beside VS Code’s JSON server';

const STARTS = 15;
const SESSIONS = 5;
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

async function editSideBySide(folder) {
  const sessions = [await openIn(OURS, folder, ENTRIES), await openIn(THEIRS, folder, ENTRIES)];
  try {
    const edits = await inTurns(EDITS, sessions, ({ edit }) => millisecondsOf(edit));
    const memory = sessions.map(({ server }) => server.peakMemory());
    const { document } = sessions[0];
    const requests = [
      () => document.ask('textDocument/completion', { position: { line: ENTRIES / 4, character: 20 } }),
      () => document.ask('logwright/loggerTree'),
    ];
    return { edits, memory, requests: await inTurns(3, requests, millisecondsOf) };
  } finally {
    await Promise.all(sessions.map(({ server }) => server.stop()));
  }
}

export function measure() {
  installPeer();
  return inScratchFolder(async (folder) => {
    const starts = await inTurns(STARTS, [OURS, THEIRS], async (subject) => {
      const { server, startMs } = await openIn(subject, folder, 50);
      await server.stop();
      return startMs;
    });

    // Peak memory depends on when the collector happens to run, so one session says little.
    const rounds = [];
    for (let round = 0; round < SESSIONS; round++) rounds.push(await editSideBySide(folder));
    const medians = (name) => rounds[0][name].map((_, side) => median(rounds.map((round) => round[name][side])));
    const [completion, tree] = medians('requests');
    return [
      ...compared('Start to diagnostics, 50 entries', starts, ' ms'),
      ...compared('Edit to diagnostics, 10,000 entries', medians('edits'), ' ms'),
      ...compared('Peak memory', medians('memory'), ' MB'),
      { label: 'Completion, 10,000 entries', value: completion, unit: ' ms' },
      { label: 'Logger tree, 10,000 entries', value: tree, unit: ' ms' },
    ];
  });
}
