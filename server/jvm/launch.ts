import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import type { Launch, RunTarget } from '../../shared/protocol';
import type { Launcher } from '../../shared/runtimes/runtime';
import { isClassName } from '../../shared/text/java';
import { quote } from '../../shared/text/prose';

export interface LaunchPlan {
  readonly java: string;
  readonly launcher: Launcher;
  readonly configurationPath: string;
  readonly systemProperties: Readonly<Record<string, string>>;
  /** What the program needs besides its own classes, such as the log manager. */
  readonly libraries: readonly string[];
}

/** The process that runs a target with a logging configuration. Throws an error whose message is fit for the user. */
export function launchOf(plan: LaunchPlan, target: RunTarget): Launch {
  const { java, launcher, configurationPath, systemProperties, libraries } = plan;
  if (launcher.library && target.kind === 'source' && libraries.length === 0) {
    const { managerClass, group, artifact } = launcher.library;
    throw new Error(
      `${managerClass} is not part of the JDK. Add the jars of ${group}:${artifact} to logwright.classPath.`,
    );
  }
  const properties = Object.entries(systemProperties).map(([name, value]) => `-D${name}=${value}`);
  const options = [...launcher.options(existing(configurationPath)), ...properties];
  return { command: java, args: [...options, ...argumentsFor(target, libraries)] };
}

function argumentsFor(target: RunTarget, libraries: readonly string[]): string[] {
  const withPath = (option: string, entries: readonly string[]): string[] =>
    entries.length > 0 ? [option + entries.join(delimiter)] : [];
  switch (target.kind) {
    case 'source':
      return [...withPath('--class-path=', libraries), existing(target.path)];
    case 'jar':
      // With -jar, Java ignores the class path.
      return [...withPath('-Xbootclasspath/a:', libraries), '-jar', existing(target.path)];
    case 'class': {
      if (!isClassName(target.name)) throw new Error(`${quote(target.name)} is not a Java class name.`);
      return [...withPath('--class-path=', [...target.classPath, ...libraries]), target.name];
    }
  }
}

/** An absolute path, which `java` cannot take for an option or an argument file. */
function existing(path: string): string {
  if (!existsSync(path)) throw new Error(`${path} does not exist.`);
  return resolve(path);
}
