import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { startClient } from './client';

const EXAMPLE = fileURLToPath(new URL('../../examples/orders', import.meta.url));
const AUDIT = 'com.example.orders.logging.AuditHandler';

test('a configuration leads to the code, and completes from it', async () => {
  const client = await startClient();
  cpSync(EXAMPLE, client.folder, { recursive: true });
  const file = await client.open(`handlers=${AUDIT}\ncom.example.orders.payment.level=INFO\n${AUDIT}.`);
  const ask = (method, line, character, more = {}) =>
    file.ask(`textDocument/${method}`, { position: { line, character }, ...more });
  const filesOf = (found) => found?.map(({ uri, targetUri }) => basename(uri ?? targetUri));

  await vi.waitFor(async () => expect(filesOf(await ask('definition', 0, 12))).toEqual(['AuditHandler.java']), {
    timeout: 30_000,
  });
  expect(filesOf(await ask('definition', 1, 3))).toEqual(['Payments.java']);
  expect(filesOf(await ask('references', 1, 3, { context: { includeDeclaration: true } }))).toEqual(['Payments.java']);
  expect((await ask('hover', 0, 12)).contents.value).toContain('`tag`');
  expect((await ask('completion', 2, AUDIT.length + 1)).items.map(({ label }) => label)).toContain(`${AUDIT}.tag`);
});
