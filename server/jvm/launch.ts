/** The command that a person would type to run a target. The logging is added afterwards, as for a typed command. */
import type { RunTarget } from '../../shared/protocol';
import { isClassName } from '../../shared/text/java';
import { quote } from '../../shared/text/prose';
import { pathsOn, type Invocation } from './invocation';
import { jvmLine } from './quoting';
import { MAIN_CLASS_PROPERTY } from './tools/gradle';

/** What was found on disk for a target. */
export interface Setting {
  readonly java: string;
  /** What the program needs besides its own classes. */
  readonly libraries: readonly string[];
  /** The project's mvnw or gradlew. */
  readonly wrapper?: string | undefined;
  /** The class that the pom gives the exec plugin, which no property can replace. */
  readonly pinnedMainClass?: string | undefined;
  readonly args: readonly string[];
  readonly env: NodeJS.ProcessEnv;
  readonly scratch: string;
  readonly platform: NodeJS.Platform;
}

const JETTY_PORT = 8080;
/** Jetty 9 otherwise writes its own records past java.util.logging. */
const JETTY_TO_JUL = '-Dorg.eclipse.jetty.util.log.class=org.eclipse.jetty.util.log.JavaUtilLog';

/** Throws an error whose message is fit for the user. */
export function invocationOf(target: RunTarget, setting: Setting): Invocation {
  const { java, libraries, args, env, platform, wrapper } = setting;
  const paths = pathsOn(platform);
  const withPath = (option: string, entries: readonly string[]): string[] =>
    entries.length > 0 ? [option + entries.join(paths.delimiter)] : [];
  const onJava = (...own: string[]): Invocation => ({ command: java, args: [...own, ...args], env });

  switch (target.kind) {
    case 'source':
      return onJava(...withPath('--class-path=', libraries), target.path);
    case 'jar':
      // With -jar, Java ignores the class path.
      return onJava(...withPath('-Xbootclasspath/a:', libraries), '-jar', target.path);
    case 'class':
      return onJava(...withPath('--class-path=', [...target.classPath, ...libraries]), className(target.name));
    case 'maven':
      return { command: wrapper ?? 'mvn', args: mavenArguments(target, setting), env, cwd: target.folder };
    case 'gradle':
      return { command: wrapper ?? 'gradle', args: gradleArguments(target, args), env, cwd: target.folder };
    case 'jetty': {
      const { runner, path, port = JETTY_PORT } = target;
      if (runner === undefined) {
        throw new Error(
          'jetty-runner was not found. Add the jar of org.eclipse.jetty:jetty-runner to logwright.classPath.',
        );
      }
      // Jetty unpacks the WAR into the temporary folder, and leaves it there when it is killed.
      const options = [JETTY_TO_JUL, `-Djava.io.tmpdir=${setting.scratch}`];
      const address = ['--host', '127.0.0.1', '--port', String(port)];
      return { command: java, args: [...options, '-jar', runner, ...address, ...args, path], env };
    }
    case 'tomcat': {
      const { home, base = home } = target;
      const command = paths.join(home, 'bin', platform === 'win32' ? 'catalina.bat' : 'catalina.sh');
      return { command, args: ['run', ...args], env: { ...env, CATALINA_HOME: home, CATALINA_BASE: base }, cwd: base };
    }
    default:
      throw new Error(`${quote(String((target as { kind: unknown }).kind))} is not a kind of target.`);
  }
}

function mavenArguments({ goal, mainClass, tests }: RunTarget & { kind: 'maven' }, setting: Setting): string[] {
  const { args, java, pinnedMainClass = mainClass } = setting;
  if (goal === 'test') return ['test', ...(tests ? [`-Dtest=${tests}`] : []), ...args];
  if (mainClass && mainClass !== pinnedMainClass) {
    const line = jvmLine(['-classpath', '%classpath', className(mainClass), ...args]);
    return ['compile', 'exec:exec', `-Dexec.executable=${java}`, `-Dexec.args=${line}`];
  }
  return [
    'compile',
    'exec:java',
    ...(mainClass ? [`-Dexec.mainClass=${className(mainClass)}`] : []),
    ...(args.length > 0 ? [`-Dexec.args=${jvmLine(args)}`] : []),
  ];
}

function gradleArguments(
  { task, mainClass, tests }: RunTarget & { kind: 'gradle' },
  args: readonly string[],
): string[] {
  const forTest = ['test', ...(tests ? ['--tests', tests] : []), ...args];
  const forRun = [
    ...(mainClass ? [`-P${MAIN_CLASS_PROPERTY}=${className(mainClass)}`] : []),
    'run',
    ...(args.length > 0 ? [`--args=${jvmLine(args)}`] : []),
  ];
  // A daemon would outlive the run.
  return ['--no-daemon', ...(task === 'test' ? forTest : forRun)];
}

function className(name: string): string {
  if (!isClassName(name)) throw new Error(`${quote(name)} is not a Java class name.`);
  return name;
}
