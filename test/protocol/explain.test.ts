import { spawnSync } from 'node:child_process';
import { expect, it, vi } from 'vitest';
import { findJdks } from '../support/jdks';
import { FULL_CAPABILITIES, startClient } from './client';

const CONSOLE = 'java.util.logging.ConsoleHandler';
const FILE = 'java.util.logging.FileHandler';
const FORMAT = 'java.util.logging.SimpleFormatter.format';

const textOf = ({ deliveries }) => deliveries.flatMap(({ output }) => output.map(({ text }) => text)).join('');
const hoverOn = async (file, line, character) =>
  (await file.ask('textDocument/hover', { position: { line, character } })).contents.value;

it('explains a dropped record, and its remedy gets it written', async () => {
  const file = await (await startClient()).open(`handlers=${CONSOLE}\n${FORMAT}=%4$s %5$s\nshop.level=FINE\n`);
  const record = { logger: 'shop.cart', level: 'fine', message: 'Hi {0}', parameters: ['you'] };
  const before = await file.ask('logwright/explain', { record });
  expect(before.outcome).toBe('dropped');
  expect(before.steps.map(({ effect, range }) => [effect, range?.start.line])).toEqual([
    ['passes', 2],
    ['none', 0],
    ['stops', undefined],
  ]);

  await file.change(file.after(before.remedies[0].edits));
  expect(textOf(await file.ask('logwright/explain', { record }))).toBe('FINE Hi you');
  await expect(file.ask('logwright/explain', { record: { logger: '', level: 'LOUD' } })).rejects.toThrow(
    '"LOUD" is not a level',
  );
});

it('finds the logger of a line, and none on a handler’s', async () => {
  const file = await (await startClient()).open(`handlers=${CONSOLE}\n${CONSOLE}.level=ALL\nshop.level=FINE\n`);
  const at = (line) => file.ask('logwright/recordAt', { position: { line, character: 2 } });
  expect((await at(2)).record).toEqual({ logger: 'shop' });
  expect(await at(1)).toBeNull();
});

it('bounds the grid of a huge file, whose loggers the filter still finds', async () => {
  const loggers = Array.from({ length: 20_000 }, (_, index) => `app.n${index}.level=SEVERE\n`);
  const file = await (await startClient()).open(`handlers=${CONSOLE}\n${loggers.join('')}`);
  const all = await file.ask('logwright/grid');
  expect([all.rows.length, all.omitted]).toEqual([100, 19_901]);

  const { rows, levels, handlers } = await file.ask('logwright/grid', { filter: 'N19999', loggers: ['other'] });
  expect([levels.slice(0, 4), handlers]).toEqual([['SEVERE', 'WARNING', 'INFO', 'CONFIG'], ['ConsoleHandler']]);
  expect(rows.map(({ logger, cells }) => [logger, cells.map((cell) => cell.handlers.length).join('')])).toEqual([
    ['app.n19999', '1000000'],
    ['other', '1110000'],
  ]);
});

it('shows a sample line and the tokens of a format, and the files of a pattern', async () => {
  const text = `handlers=${FILE}\n${FORMAT}=\`\`\` %4$s \\u001b[31m%5$s%n\n${FILE}.pattern=a%g.log\n${FILE}.limit=1024\n${FILE}.count=2`;
  const file = await (await startClient()).open(text);
  expect(await hoverOn(file, 1, 3)).toMatch(/````text\n``` INFO Sample message\n````\n\n- `%4\$s`: .*\n- `%5\$s`: /);
  expect(await hoverOn(file, 2, 3)).toMatch(/Writes to a0\.log.*a1\.log.*2 KB/);

  const plain = await (await startClient({ capabilities: { workspace: FULL_CAPABILITIES.workspace } })).open(text);
  expect(await hoverOn(plain, 1, 3)).toContain('Sample:\n\n``` INFO Sample message\n\n- %4$s');
});

const CALLS = `import java.util.ResourceBundle;
import java.util.logging.*;
public class Calls {
  static final Logger LOG = Logger.getLogger("shop");
  static final Logger LOCAL = Logger.getLogger("shop.local", "messages");
  static final System.Logger SYSTEM = System.getLogger("shop.system");
  static final ResourceBundle TEXTS = ResourceBundle.getBundle("messages");
  static {
    LOG.info("loaded");
  }
  Calls() {
    LOG.config("made " + 1);
  }
  public static void main(String[] args) {
    new Calls();
    Exception failure = new Exception();
    LOG.log(Level.INFO, "one {0}", "a");
    LOG.log(Level.INFO, "two {0} {1}", new Object[] {"a", "b"});
    LOG.log(Level.SEVERE, "failed {0}", failure);
    LOG.log(Level.SEVERE, failure, () -> "supplied");
    LOG.fine(() -> "lazy");
    LOG.logp(Level.INFO, "C", "m", "placed {0}", "a");
    LOG.logrb(Level.INFO, TEXTS, "saved", "a");
    LOG.logrb(Level.INFO, "C", "m", TEXTS, "saved", "b");
    LOG.entering("C", "m");
    LOG.entering("C", "m", "a");
    LOG.entering("C", "m", new Object[] {"a", "b"});
    LOG.exiting("C", "m");
    LOG.exiting("C", "m", "r");
    LOG.throwing("C", "m", failure);
    LOCAL.log(Level.INFO, "saved", "c");
    LOCAL.info("no key");
    SYSTEM.log(System.Logger.Level.DEBUG, "system {0} {1}", "a", "b");
    SYSTEM.log(System.Logger.Level.ERROR, "system", failure);
    SYSTEM.log(System.Logger.Level.TRACE, TEXTS, "saved", "d");
  }
}`;

async function explainCalls(source) {
  const client = await startClient();
  // Of an exception, only the line break that starts it is kept.
  const text = `handlers=${CONSOLE}\n.level=INFO\nshop.level=ALL\n${CONSOLE}.level=ALL\n${FORMAT}=%3$s %4$s %2$s: %5$s[%6$.1s]%n`;
  const configuration = await client.open(text);
  await client.open('saved=Saved {0}\n', { name: 'messages.properties' });
  const java = await client.open(source, { name: 'Calls.java' });
  await vi.waitFor(async () => expect(await java.ask('logwright/javaStatus')).not.toBeNull(), { timeout: 30_000 });

  const explained = [];
  for (const [line, code] of source.split('\n').entries()) {
    if (!/^ +(LOG|LOCAL|SYSTEM)\./.test(code)) continue;
    const { record, caveats } = await java.ask('logwright/recordAt', { position: { line, character: 0 } });
    explained.push({ text: textOf(await configuration.ask('logwright/explain', { record })), caveats });
  }
  return { explained, folder: client.folder };
}

it('gives each kind of log call the record that the JDK makes', async () => {
  const { explained, folder } = await explainCalls(CALLS);
  expect(explained).toHaveLength(21);
  for (const { java } of findJdks()) {
    const args = ['-Djava.util.logging.config.file=logging.properties', '-Duser.language=en', '-cp', '.', 'Calls.java'];
    expect(explained.map(({ text }) => text).join('')).toBe(
      spawnSync(java, args, { cwd: folder, encoding: 'utf8' }).stderr,
    );
  }
});

it('says what only the running program knows', async () => {
  const { explained } = await explainCalls(`class Calls {
    static final java.util.logging.Logger LOG = java.util.logging.Logger.getLogger("shop");
    Runnable task(int id) { return () -> {
      LOG.info("Saved " + id + " items");
    }; } }`);
  expect(explained).toEqual([
    {
      text: 'shop INFO Calls lambda$task: Saved <id> items[]\n',
      caveats: [expect.stringContaining('lambdas'), expect.stringContaining('<angle brackets>')],
    },
  ]);
});
