/** Builds java/ReloadAgent.java with the user's JDK, and adds it to a run. */
import { execFile } from 'node:child_process';
import { mkdtemp, readFile, realpath, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { publishSaves } from './reload';
import { javaSource, plainEnvironment } from './sources';

const BUILD_MS = 30_000;

/** By the path of `java`. */
const jars = new Map<string, Buffer>();

/**
 * The JVM options that apply a configuration whenever it is saved, or none when the agent cannot be built or used.
 * That ends when the scratch folder is removed.
 */
export async function reloadOptions(java: string, configurationPath: string, scratchFolder: string): Promise<string[]> {
  // The option has no way to escape this in the jar's path.
  if (scratchFolder.includes('=')) return [];
  try {
    const folder = await mkdtemp(join(scratchFolder, 'reload-'));
    const jar = join(folder, 'agent.jar');
    const built = jars.get(java);
    if (built) await writeFile(jar, built);
    else jars.set(java, await build(java, jar));
    publishSaves(configurationPath, folder);
    return [`-javaagent:${jar}=${encodeURIComponent(folder)}`];
  } catch {
    // A runtime without a compiler still runs the program.
    return [];
  }
}

async function build(java: string, jar: string): Promise<Buffer> {
  const bin = dirname(await realpath(java));
  const cwd = dirname(jar);
  const options = { cwd, env: plainEnvironment(), timeout: BUILD_MS, windowsHide: true };
  const run = (tool: string, ...args: string[]): Promise<unknown> =>
    promisify(execFile)(join(bin, tool), ['-J-XX:TieredStopAtLevel=1', ...args], options);
  const sources = ['ReloadAgent.java', 'Reconfiguration.java'].map(javaSource);
  await run('javac', '--release', '8', '-proc:none', '-classpath', '.', '-d', '.', ...sources);
  await writeFile(join(cwd, 'manifest'), 'Premain-Class: logwright.ReloadAgent\n');
  await run('jar', 'cfm', jar, 'manifest', 'logwright');
  return readFile(jar);
}
