// `logwright check` on the JDK's sources, beside ripgrep on the same tree.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { ensureTools } from '../lib/prerequisites.mjs';
import { root, SetupError, which } from '../lib/shell.mjs';
import { median, timed } from './measure.mjs';

export const title = 'Checking the JDK’s sources with one configuration';

const ROUNDS = 5;
const RIPGREP = { name: 'ripgrep', found: () => which('rg'), apt: ['ripgrep'] };
const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** The misspelt name can only be judged once every logger in the code is known. */
const CONFIGURATION = `handlers=java.util.logging.ConsoleHandler
java.util.logging.ConsoleHandler.level=ALL
sun.rmi.level=FINE
java.util.concurent.level=FINE
`;

export function measure() {
  ensureTools(RIPGREP);
  const sources = unpackedSources();
  writeFileSync(path.join(sources, 'logging.properties'), CONFIGURATION);
  const rounds = Array.from({ length: ROUNDS }, () => {
    const ours = timed(process.execPath, [
      '--import',
      REPORT_PEAK,
      path.join(root, 'dist', 'cli.js'),
      'check',
      sources,
    ]);
    if (!ours.stdout.includes('java.util.concurrent'))
      throw new Error(`The misspelt logger was missed: ${ours.stdout}`);
    // The tree lies in a folder that git ignores.
    const theirs = timed('rg', ['--no-ignore', '--files-with-matches', 'Logger|ResourceBundle', sources]);
    return { ours: ours.ms, theirs: theirs.ms, peak: Number(/peak (\d+)/.exec(ours.stderr)[1]) / 1024 };
  });
  const [ours, theirs, peak] = ['ours', 'theirs', 'peak'].map((name) => median(rounds.map((round) => round[name])));
  return [
    { label: 'logwright check', value: ours, unit: ' ms' },
    { label: 'ripgrep', value: theirs, unit: ' ms' },
    { label: 'time, ours / theirs', value: ours / theirs, most: 20 },
    { label: 'peak memory', value: peak, unit: ' MB', most: 400 },
  ];
}

function unpackedSources() {
  const folder = path.join(root, '.cache', 'bench', 'jdk-sources');
  if (existsSync(path.join(folder, 'logging.properties'))) return folder;
  const installed = existsSync('/usr/lib/jvm') ? readdirSync('/usr/lib/jvm').map((name) => `/usr/lib/jvm/${name}`) : [];
  const homes = [process.env.JAVA_HOME ?? '', ...installed];
  const archives = homes.map((home) => path.join(home, 'lib', 'src.zip')).filter((zip) => existsSync(zip));
  const archive = archives.find((zip) => /\b25\b/.test(zip)) ?? archives[0];
  if (!archive) throw new SetupError('No JDK with lib/src.zip was found. Name one in JAVA_HOME, preferably JDK 25.');
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(archive)))) {
    if (name.endsWith('/')) continue;
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), bytes);
  }
  return folder;
}
