import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** The build puts the Java sources beside the bundle. Unbundled code finds them in java/. */
export function javaSource(name: string): string {
  const shipped = join(__dirname, name);
  return existsSync(shipped) ? shipped : join(__dirname, 'java', name);
}

/** The variables that add options to every JVM, in the order in which they take effect. */
export const OPTION_VARIABLES = ['JAVA_TOOL_OPTIONS', 'JDK_JAVA_OPTIONS', '_JAVA_OPTIONS'];

/** For JVMs of our own, which must not get the agents and debug ports that are meant for the user's. */
export function plainEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !OPTION_VARIABLES.includes(name)));
}
