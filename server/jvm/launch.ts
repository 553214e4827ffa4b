import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import type { Launch, RunTarget } from '../../shared/protocol';
import type { Runtime } from '../../shared/runtimes/runtime';
import { isClassName } from '../../shared/text/java';
import { quote } from '../../shared/text/prose';

/** The process that runs a target with a logging configuration. Throws an error whose message is fit for the user. */
export function launchOf(java: string, runtime: Runtime, configurationPath: string, target: RunTarget): Launch {
  return { command: java, args: [...runtime.launchOptions(existing(configurationPath)), ...argumentsFor(target)] };
}

function argumentsFor(target: RunTarget): string[] {
  switch (target.kind) {
    case 'source':
      return [existing(target.path)];
    case 'jar':
      return ['-jar', existing(target.path)];
    case 'class': {
      if (!isClassName(target.name)) throw new Error(`${quote(target.name)} is not a Java class name.`);
      return target.classPath.length > 0 ? ['-cp', target.classPath.join(delimiter), target.name] : [target.name];
    }
  }
}

/** An absolute path, which `java` cannot take for an option or an argument file. */
function existing(path: string): string {
  if (!existsSync(path)) throw new Error(`${path} does not exist.`);
  return resolve(path);
}
