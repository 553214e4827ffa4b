import { env, Uri, window, workspace, type TaskExecution } from 'vscode';
import type { RunTarget } from '../../shared/protocol';
import { fileName, paramsFor } from '../documents';
import { asPlainText } from '../failures';
import { pickLevel, pickLogger, treeOf } from '../loggers/edit';
import { allLoggers } from '../loggers/rows';
import type { CommandTable } from '../register';
import type { Services } from '../services';
import { canDebug, requireDebugger, startDebugging } from './debug';
import { requireFile } from './prepare';
import { lastRun, remember, runTitle, type RunRequest } from './request';
import { fileTarget, pickTarget, type Purpose } from './targets';
import type { RunTasks } from './task';
import { whenTrusted } from './trust';

interface RunServices extends Services {
  readonly tasks: RunTasks;
}

interface RunArguments extends Partial<Pick<RunRequest, 'target' | 'levels' | 'args' | 'jvmOptions'>> {
  /** The logging configuration. */
  readonly uri?: Uri | string;
}

export const RUN_COMMANDS: CommandTable<RunServices> = {
  'logwright.runWithLogging': whenTrusted(runWithLogging),
  'logwright.runWithLoggerTurnedUp': whenTrusted(runWithLoggerTurnedUp),
  'logwright.debugWithLogging': whenTrusted(debugWithLogging),
  'logwright.runAgain': whenTrusted(runAgain),
  'logwright.copyJvmOptions': copyJvmOptions,
};

async function runWithLogging(
  services: RunServices,
  argument: RunArguments | Uri = {},
): Promise<TaskExecution | undefined> {
  const request = await completeRequest(services, argument, { title: 'Run with Logging' });
  if (!request) return undefined;
  if (services.tasks.isRunning(request)) {
    const question = `${runTitle({ ...request, levels: {} })} is still running.`;
    if (!(await window.showWarningMessage(question, { modal: true }, 'Restart'))) return undefined;
  }
  await remember(services.memory, { request, isDebug: false });
  return services.tasks.start(request);
}

/** A row of the Loggers view serves as the argument. */
async function runWithLoggerTurnedUp(
  services: RunServices,
  args: RunArguments & { readonly logger?: string; readonly level?: string } = {},
): Promise<TaskExecution | undefined> {
  const document = await requireFile(services, args.uri);
  const tree = await treeOf(services.server, document);
  const logger = args.logger ?? (await pickLogger('Run with a Logger Turned Up', allLoggers(tree.root)));
  if (logger === undefined) return undefined;
  const level = args.level ?? (await pickLevel(tree, logger));
  if (level === undefined) return undefined;
  return runWithLogging(services, { ...args, uri: document.uri, levels: { [logger]: level } });
}

async function debugWithLogging(services: RunServices, argument: RunArguments | Uri = {}): Promise<boolean> {
  requireDebugger();
  const request = await completeRequest(services, argument, { title: 'Debug with Logging', accepts: canDebug });
  if (!request) return false;
  await remember(services.memory, { request, isDebug: true });
  return startDebugging(services, request);
}

async function runAgain(services: RunServices): Promise<TaskExecution | boolean | undefined> {
  const last = lastRun(services.memory);
  if (!last) return runWithLogging(services);
  return last.isDebug ? startDebugging(services, last.request) : services.tasks.start(last.request);
}

async function copyJvmOptions(
  services: Services,
  argument: { readonly uri?: Uri | string } | Uri = {},
): Promise<string> {
  const document = await requireFile(services, argument instanceof Uri ? argument : argument.uri);
  const { text, classPath, notes } = await services.server.request('logwright/jvmOptions', paramsFor(document));
  await env.clipboard.writeText(text);
  const sentences = [`Copied the JVM options for ${fileName(document)}.`, ...notes];
  if (classPath.length > 0) sentences.push(`The class path also needs ${classPath.join(', ')}.`);
  if (document.isDirty) sentences.push('Java will not see your changes until you save them.');
  void window.showInformationMessage(asPlainText(sentences.join(' ')));
  return text;
}

async function completeRequest(
  services: Services,
  argument: RunArguments | Uri,
  purpose: Purpose,
): Promise<RunRequest | undefined> {
  const given = argument instanceof Uri ? await argumentsFor(services, argument) : argument;
  const document = await requireFile(services, given.uri);
  const target = given.target ?? (await pickTarget(services, document, purpose));
  const { levels, args, jvmOptions } = given;
  return target && { uri: document.uri.toString(), target, levels, args, jvmOptions };
}

/** Menus pass the file that they belong to, which is either the program or the configuration. */
async function argumentsFor(services: Services, uri: Uri): Promise<RunArguments> {
  const target = fileTarget(uri);
  if (!target) return { uri };
  return { target: (target.kind === 'source' ? await mainTarget(services, uri) : undefined) ?? target };
}

/** A source file of a project needs its build's dependencies. */
async function mainTarget({ server }: Services, source: Uri): Promise<RunTarget | undefined> {
  const [main] = await server.request('logwright/mainMethods', paramsFor(await workspace.openTextDocument(source)));
  return main?.target;
}
