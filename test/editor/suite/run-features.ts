import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { commands, debug, extensions, tasks, Uri, window } from 'vscode';
import { CONSOLE, inWorkspace, open } from './files';
import { eventually, test } from './harness';

const WAITER = `import java.nio.file.*;
import java.util.logging.*;

public class Waiter {
    public static void main(String[] args) throws Exception {
        Logger log = Logger.getLogger("shop");
        log.info("started");
        String facts = String.join("\\n", "" + ProcessHandle.current().pid(), "" + log.getLevel(),
            System.getProperty("java.util.logging.config.file"));
        Files.move(Files.writeString(Path.of(args[0] + ".part"), facts), Path.of(args[0]));
        Thread.sleep(60_000);
    }
}
`;

async function project(name, configuration = CONSOLE) {
  const { document } = await open(`${name}/logging.properties`, configuration);
  const source = inWorkspace(name, 'Waiter.java');
  writeFileSync(source, WAITER);
  const report = inWorkspace(name, 'facts.txt');
  return {
    document,
    request: { uri: document.uri, target: { kind: 'source', path: source }, args: [report] },
    /** What the next program to start says of itself. */
    async facts() {
      const [pid, level, file] = (await eventually(() => readFileSync(report, 'utf8'))).split('\n');
      rmSync(report);
      return { pid: Number(pid), level, file };
    },
  };
}

function assertGone({ pid, file }) {
  return eventually(() => {
    assert.throws(() => process.kill(pid, 0), { code: 'ESRCH' });
    assert.ok(!existsSync(path.dirname(file)), `${file} is left`);
  });
}

function stopTasks() {
  for (const execution of tasks.taskExecutions) execution.terminate();
}

test('turns a logger up in a copy, restarts in both ways, and leaves nothing behind', async () => {
  const { document, request, facts } = await project('turned-up');
  await commands.executeCommand('logwright.runWithLoggerTurnedUp', { ...request, logger: 'shop', level: 'FINEST' });
  let previous = await facts();
  assert.equal(previous.level, 'FINEST');
  assert.equal(readFileSync(document.uri.fsPath, 'utf8'), CONSOLE);

  for (const again of ['logwright.runAgain', 'workbench.action.tasks.restartTask']) {
    void commands.executeCommand(again);
    const next = await facts();
    assert.equal(next.level, 'FINEST', again);
    await assertGone(previous);
    previous = next;
  }
  stopTasks();
  await assertGone(previous);
});

test('runs a task of tasks.json, with its variables, and cleans up after it', async () => {
  const { facts } = await project('task');
  const task = {
    type: 'logwright',
    label: 'wait',
    configuration: 'task/logging.properties',
    target: { kind: 'source', path: '${workspaceFolder}/task/Waiter.java' },
    args: ['facts.txt'],
    cwd: 'task',
    levels: { shop: 'FINER' },
  };
  mkdirSync(inWorkspace('.vscode'), { recursive: true });
  writeFileSync(inWorkspace('.vscode', 'tasks.json'), JSON.stringify({ version: '2.0.0', tasks: [task] }));
  const found = await eventually(
    async () => (await tasks.fetchTasks({ type: 'logwright' })).find(({ name }) => name === 'wait') ?? assert.fail(),
  );
  await tasks.executeTask(found);
  const program = await facts();
  assert.equal(program.level, 'FINER');
  stopTasks();
  await assertGone(program);
});

test('puts a lens on main, and on nothing else', async () => {
  const { document, request } = await project('lens');
  const source = (await window.showTextDocument(Uri.file(request.target.path))).document;
  await eventually(async () => {
    const all = await commands.executeCommand('vscode.executeCodeLensProvider', source.uri);
    const lenses = all.filter(({ command }) => command.command === 'logwright.runWithLogging');
    assert.deepEqual(
      lenses.map(({ range }) => source.getText(range)),
      ['main'],
    );
    assert.equal(lenses[0].command.arguments[0].uri, document.uri.toString());
  });
});

test('copies the JVM options', async () => {
  const { document } = await project('copied');
  const text = await commands.executeCommand('logwright.copyJvmOptions');
  assert.ok(text.includes(`-Djava.util.logging.config.file=${document.uri.fsPath}`), text);
});

test('opens the file that a handler wrote', async () => {
  await project(
    'logged',
    'handlers = java.util.logging.FileHandler\njava.util.logging.FileHandler.pattern = logged/shop.log\n',
  );
  writeFileSync(inWorkspace('logged', 'shop.log'), 'A record\n');
  await commands.executeCommand('logwright.openLogFile');
  await eventually(() => assert.equal(window.activeTextEditor.document.getText(), 'A record\n'));
});

test('hands the Java debugger a launch with the options, once there is one', async () => {
  const { request } = await project('debugged');
  const launches = [];
  const replace = (owner, name, value) => {
    const original = Object.getOwnPropertyDescriptor(owner, name);
    Object.defineProperty(owner, name, { value, configurable: true });
    return () => Object.defineProperty(owner, name, original);
  };
  const undo = [replace(debug, 'startDebugging', async (_, launch) => launches.push(launch) > 0)];
  try {
    undo.push(replace(extensions, 'all', []));
    await commands.executeCommand('logwright.debugWithLogging', request);
    assert.deepEqual(launches, []);

    extensions.all.push({ packageJSON: { contributes: { debuggers: [{ type: 'java' }] } } });
    await commands.executeCommand('logwright.debugWithLogging', { ...request, jvmOptions: ['-ea'] });
    const [{ type, mainClass, vmArgs }] = launches;
    assert.deepEqual([type, mainClass], ['java', request.target.path]);
    assert.match(vmArgs, /^-ea .*-Djava\.util\.logging\.config\.file=.*debugged.+logging\.properties/);
  } finally {
    for (const step of undo) step();
  }
});
