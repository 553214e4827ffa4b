export interface Invocation {
  readonly command: string;
  readonly args: readonly string[];
  readonly env: NodeJS.ProcessEnv;
}

/** Gets options to the JVM that a command starts: as arguments to `java` itself, and by the environment otherwise. */
export function withJvmOptions(invocation: Invocation, options: readonly string[]): Invocation {
  const { command, args, env } = invocation;
  if (/(^|[/\\])javaw?(\.exe)?$/i.test(command)) return { ...invocation, args: [...options, ...args] };
  const JAVA_TOOL_OPTIONS = [env.JAVA_TOOL_OPTIONS, ...options.map(quoteForJvm)].filter(Boolean).join(' ');
  return { ...invocation, env: { ...env, JAVA_TOOL_OPTIONS } };
}

/** The JVM splits the variable at spaces, and knows both kinds of quotes but no escapes. */
function quoteForJvm(option: string): string {
  return /[\s'"]/.test(option) ? `"${option.replaceAll('"', `"'"'"`)}"` : option;
}
