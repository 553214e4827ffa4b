import assert from 'node:assert/strict';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { commands, extensions } from 'vscode';
import { append, CONSOLE, errorsIn, open } from './files';
import { eventually, test } from './harness';

test('recovers when the server is killed, with the text that is not saved', async () => {
  const children = [];
  const record = (message) => children.push(message.process);
  const servers = () => children.filter(({ spawnargs }) => spawnargs?.some((word) => word.endsWith('server.js')));
  const editor = await open('killed/logging.properties', CONSOLE);
  const underlined = () => errorsIn(editor.document).map(({ range }) => editor.document.getText(range));

  subscribe('child_process', record);
  try {
    // A restart shows which child is the server.
    await commands.executeCommand('logwright.restartServer');
    await append(editor, 'shop.level = DEBUG\n');
    await eventually(() => assert.deepEqual(underlined(), ['DEBUG']));
    assert.ok(servers()[0].kill('SIGKILL'));
    await eventually(() => assert.equal(servers().length, 2));
  } finally {
    unsubscribe('child_process', record);
  }

  await append(editor, 'audit.level = TRACE\nmail.level = FINE\n');
  await eventually(() => assert.deepEqual(underlined(), ['DEBUG', 'TRACE']));
  const { loggers } = extensions.getExtension('logwright.logwright').exports;
  await eventually(async () => assert.match(JSON.stringify(await loggers.getChildren()), /"mail"/));
});
