/** Prepares runs, and clears up after them. The client starts the process. */
import { dirname } from 'node:path';
import type { JvmOptions, JvmOptionsParams, Launch, LaunchParams, RunTarget } from '../../shared/protocol';
import { findJava } from '../jvm/jdk';
import { invocationOf } from '../jvm/launch';
import { reloadOptions } from '../jvm/live/agent';
import { execMainClass, located, pomIn, wrapperOf } from '../jvm/locate';
import { endProcesses, STOPPING_SIGNALS } from '../jvm/processes';
import { shellLine } from '../jvm/quoting';
import { missingManager, Run, type Libraries } from '../jvm/run';
import { expandClassPath } from '../workspace/class-path';
import { pathOnDisk, type Snapshot } from '../workspace/snapshot';
import type { Workspace } from '../workspace/workspace';
import type { Feature } from './feature';
import { onRequest, refusal } from './requests';
import { runOutput } from './run-output';
import { indexFor, runTargets } from './run-targets';

interface Subject {
  readonly run: Run;
  readonly snapshot: Snapshot;
  readonly path: string;
}

export const launch: Feature = (context) => {
  const { connection, workspace } = context;
  const runs = new Map<string, Run>();
  const cleanUp = (): void => runs.forEach((run) => run.cleanUp());
  process.on('exit', cleanUp);

  function endBy(signal: NodeJS.Signals): void {
    cleanUp();
    process.off(signal, endBy).kill(process.pid, signal);
  }

  // Signals are caught only during runs, since a server that catches them cannot be stopped while it is busy.
  function begin(run: Run): void {
    if (runs.size === 0) for (const signal of STOPPING_SIGNALS) process.on(signal, endBy);
    runs.set(run.id, run);
  }

  function end(run: Run): void {
    run.cleanUp();
    runs.delete(run.id);
    if (runs.size === 0) for (const signal of STOPPING_SIGNALS) process.off(signal, endBy);
  }

  const starting =
    <Params extends JvmOptionsParams, Result>(
      prepare: (workspace: Workspace, subject: Subject, params: Params) => Promise<Result>,
    ) =>
    async (params: Params): Promise<Result> => {
      const { uri } = params.textDocument;
      const snapshot = await workspace.snapshot(uri);
      if (snapshot?.analysis.kind !== 'configuration') throw refusal('Open a logging configuration to run with it.');
      const path = pathOnDisk(uri);
      if (path === undefined)
        throw refusal('Save the logging configuration to a file first, so that Java can read it.');
      let run;
      try {
        run = new Run(snapshot.analysis, path);
        begin(run);
        run.setLevels(Object.entries(params.levels ?? {}));
        return await prepare(workspace, { run, snapshot, path }, params);
      } catch (error) {
        if (run) end(run);
        throw refusal(error);
      }
    };

  onRequest(connection, 'logwright/launch', starting(launchOf));
  onRequest(connection, 'logwright/jvmOptions', starting(jvmOptionsOf));
  onRequest(connection, 'logwright/endRun', async ({ id }) => {
    const run = runs.get(id);
    if (!run) return null;
    await endProcesses(run.id);
    end(run);
    return null;
  });
  runTargets(context);
  return runOutput(context);
};

async function launchOf(workspace: Workspace, subject: Subject, params: LaunchParams): Promise<Launch> {
  const { run, snapshot, path } = subject;
  const { systemProperties = {}, java: { home } = {} } = snapshot.settings;
  const java = findJava(home);
  const libraries = await librariesOf(workspace, subject, placeOf(params.target) ?? path);
  const all = [...new Set([...libraries.named, ...libraries.ofProject])];
  const target = located(params.target, all);
  const invocation = invocationOf(target, {
    java,
    libraries: target.kind === 'jar' ? libraries.named : all,
    wrapper: wrapperOf(target),
    pinnedMainClass: target.kind === 'maven' ? execMainClass(pomIn(target.folder)) : undefined,
    args: params.args ?? [],
    env: home ? { ...process.env, JAVA_HOME: dirname(dirname(java)) } : process.env,
    scratch: target.kind === 'jetty' ? run.scratch() : '',
    platform: process.platform,
  });
  const manager = run.managerFor(invocation, libraries);
  if (run.library && !manager) throw new Error(missingManager(run.library, 'logwright.classPath'));

  // The agent knows the JDK's manager, and a save would undo the levels of a copy.
  const mayReload = !run.library && target.kind !== 'tomcat' && Object.keys(params.levels ?? {}).length === 0;
  const agent = params.reload && mayReload ? await reloadOptions(java, path, run.scratch()) : [];
  const options = [...(params.jvmOptions ?? []), ...run.options(Object.entries(systemProperties)), ...agent];
  const { command, args, cwd, env, isVerbatim } = run.prepare(invocation, options, manager);
  return {
    id: run.id,
    command,
    args,
    cwd,
    env: changedIn(env),
    isVerbatim,
    reloads: agent.length > 0,
    notes: run.notes,
  };
}

async function jvmOptionsOf(workspace: Workspace, subject: Subject): Promise<JvmOptions> {
  const { run, snapshot, path } = subject;
  const options = run.options(Object.entries(snapshot.settings.systemProperties ?? {}));
  const manager = run.managerFor(undefined, await librariesOf(workspace, subject, path));
  return {
    id: run.id,
    options: [...options, run.mark],
    text: shellLine(options, process.platform),
    classPath: manager?.managerJars ?? [],
    notes: run.library && !manager ? [...run.notes, missingManager(run.library, 'the class path')] : run.notes,
  };
}

/** A path inside the module that a target belongs to. */
function placeOf(target: RunTarget): string | undefined {
  if ('folder' in target) return `${target.folder}/.`;
  return 'path' in target ? target.path : 'classPath' in target ? target.classPath[0] : undefined;
}

async function librariesOf(workspace: Workspace, { snapshot, path }: Subject, place: string): Promise<Libraries> {
  const index = await indexFor(workspace, snapshot);
  const scope = index?.projectOf(index.moduleOf(place)).scope;
  return {
    named: expandClassPath(snapshot.settings.classPath ?? [], snapshot.options.root ?? dirname(path)),
    ofProject: scope?.libraries ?? [],
    declared: scope?.dependencies ?? [],
  };
}

function changedIn(env: NodeJS.ProcessEnv): Record<string, string> {
  return Object.fromEntries(
    Object.entries(env).filter(
      (pair): pair is [string, string] => pair[1] !== undefined && pair[1] !== process.env[pair[0]],
    ),
  );
}
