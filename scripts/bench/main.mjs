// Measures the speed and memory targets, each as a ratio within this one run. Name benchmarks to run only those.
import { ensureDependencies } from '../lib/prerequisites.mjs';
import { announce, main, npm, SetupError } from '../lib/shell.mjs';

const BENCHMARKS = ['server', 'growth', 'project', 'bundles'];

await main(async () => {
  const requested = process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS;
  const unknown = requested.find((name) => !BENCHMARKS.includes(name));
  if (unknown) throw new SetupError(`There is no benchmark "${unknown}". Choose from: ${BENCHMARKS.join(', ')}.`);
  ensureDependencies();
  npm(['run', '--silent', 'build']);

  for (const name of requested) {
    const { title, measure } = await import(`./${name}.mjs`);
    announce(title);
    for (const { label, value, unit = '', most } of await measure()) {
      const verdict = most === undefined ? '' : `  ${value <= most ? 'meets' : 'MISSES'} the target of ${most}${unit}`;
      console.log(`  ${label.padEnd(64)}${value.toFixed(value < 10 ? 2 : 0).padStart(8)}${unit.padEnd(3)}${verdict}`);
      if (value > most) process.exitCode = 1;
    }
  }
});
