import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CH, FH, MH, SF } from '../unit/editing/fixture';
import { startClient } from './client';

const KEYS = [
  'handlers',
  '.level',
  'a.b.level',
  'a.handlers',
  'a.useParentHandlers',
  `${FH}.pattern`,
  `${SF}.format`,
  `${MH}.target`,
  'é',
  '#',
  '',
];
const SEPARATORS = ['=', ' = ', ':', ' ', '', '\\\n =', '=\\\n  '];
const PIECES = [
  CH,
  MH,
  'x.Y',
  'FINE',
  'debug',
  ',',
  ' ',
  '%',
  '%h',
  '%5$',
  '\\',
  '\\\n  ',
  '\\\r\n',
  '\\u00',
  '\\u0041',
  '😀',
  '#',
  '"',
];

const line = fc.tuple(
  fc.constantFrom(...KEYS),
  fc.constantFrom(...SEPARATORS),
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 4 }),
  fc.constantFrom('\n', '\r\n', '\r', ''),
);
const texts = fc.array(line, { minLength: 1, maxLength: 4 }).map((lines) => lines.flat().join(''));

test('every request answers at every position of damaged files, with edits that an editor accepts', async () => {
  const client = await startClient({ settings: () => ({ files: { '*.properties': 'jul' } }) });
  let completions = 0;

  for (const [index, text] of fc.sample(texts, { seed: 2, numRuns: 60 }).entries()) {
    const bytes = Buffer.from(index % 4 ? text : `\ufeff${text}`);
    const file = await client.open(text, { name: `${index}.properties`, bytes });
    await file.diagnostics();
    await file.ask('textDocument/foldingRange');
    await file.ask('textDocument/inlayHint', { range: file.whole() });
    expect((await file.ask('logwright/loggerTree')).root.name).toBe('');
    for (const { name } of await file.ask('textDocument/documentSymbol')) expect(name.trim()).not.toBe('');
    for (const action of await file.actions()) if (action.edit) expect(file.after(action), action.title).not.toBe(text);

    for (let offset = 0; offset <= text.length; offset++) {
      const position = file.shown.positionAt(offset);
      const [{ items }] = await Promise.all([
        ...['completion', 'hover', 'definition'].map((feature) => file.ask(`textDocument/${feature}`, { position })),
        file.ask('textDocument/codeAction', {
          range: { start: position, end: position },
          context: { diagnostics: [], triggerKind: 2 },
        }),
      ]);
      const misplaced = items.filter(
        ({
          textEdit: {
            range: { start, end },
          },
        }) =>
          start.line !== position.line ||
          end.line !== position.line ||
          start.character > position.character ||
          end.character < position.character,
      );
      expect(misplaced.slice(0, 1), `${JSON.stringify(text)} at ${offset}`).toEqual([]);
      completions += items.length;
    }
  }
  expect(completions).toBeGreaterThan(1000);
});
