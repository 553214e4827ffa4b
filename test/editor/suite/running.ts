import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { commands, ConfigurationTarget, tasks, workspace } from 'vscode';
import { append, CONSOLE, inWorkspace, open } from './files';
import { eventually, test } from './harness';

const QUOTES = process.platform === 'win32' ? "'" : `'"`;

/** Runs Report.java, in the form that `prepare` gives it, with a level that is not saved yet. */
async function assertRuns(folder, prepare) {
  const editor = await open(path.join(folder, 'logging.properties'), CONSOLE);
  await append(editor, 'shop.level = CONFIG\n');
  const source = inWorkspace(folder, 'Report.java');
  copyFileSync(inWorkspace('Report.java'), source);

  let exitCode;
  const listener = tasks.onDidEndTaskProcess((event) => (exitCode = event.exitCode));
  try {
    assert.ok(await commands.executeCommand('logwright.runWithLogging', { target: prepare(source) }));
    await eventually(() => assert.equal(exitCode, 0));
  } finally {
    listener.dispose();
  }
  assert.equal(readFileSync(inWorkspace(folder, 'report.txt'), 'utf8'), 'CONFIG');
}

function jdkTool(name, ...args) {
  execFileSync(process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, 'bin', name) : name, args);
}

function compile(source) {
  jdkTool('javac', source);
  return path.dirname(source);
}

for (const folder of [`a b ${QUOTES} $HOME %PATH% ; &`, '${x} ${workspaceFolder} ${userHome}']) {
  test(`saves, then runs a Java file in ${folder}`, () => assertRuns(folder, (path) => ({ kind: 'source', path })));
}

test('runs a class', () =>
  assertRuns('a class', (source) => ({ kind: 'class', name: 'Report', classPath: [compile(source)] })));

test('runs a jar', () =>
  assertRuns('a jar', (source) => {
    const jar = source.replace(/java$/, 'jar');
    jdkTool('jar', 'cfe', jar, 'Report', '-C', compile(source), 'Report.class');
    return { kind: 'jar', path: jar };
  }));

test('starts nothing when the JDK that the settings name is missing', async () => {
  await open('logging.properties');
  const settings = workspace.getConfiguration('logwright');
  await settings.update('java.home', inWorkspace('no-jdk'), ConfigurationTarget.Global);
  try {
    const target = { kind: 'source', path: inWorkspace('Report.java') };
    assert.equal(await commands.executeCommand('logwright.runWithLogging', { target }), undefined);
  } finally {
    await settings.update('java.home', undefined, ConfigurationTarget.Global);
  }
});
