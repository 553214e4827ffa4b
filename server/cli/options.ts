/** The options that every command about files takes. */
import { resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { analyse, type AnalysisOptions, type ConfigurationFile } from '../../shared/analysis/analyse';
import { diagnose } from '../../shared/analysis/diagnose';
import type { Settings } from '../../shared/protocol';
import { RUNTIMES } from '../../shared/runtimes';
import { readSource } from '../workspace/files';
import { analyseOrRefuse, ruleFailure } from './analysis';
import { coloursFor, note } from './output';
import { looseProject } from './projects';
import { describeDiagnostics } from './reports/text';

export type Assignments = readonly (readonly [name: string, value: string])[];

export interface CommonOptions {
  readonly runtime?: string;
  readonly runtimeVersion?: number;
  readonly D?: Assignments;
  readonly classPath?: readonly string[];
}

export function withCommonOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--runtime <id>', 'the log manager that reads the file (default: detected)').choices(
        RUNTIMES.map(({ id }) => id),
      ),
    )
    .option('--runtime-version <major>', 'the version of the JDK for jul, else of that runtime', parseMajor)
    .option('--class-path <entries>', 'jars, class folders and folder/*; repeatable', collect)
    .option('-D <name=value>', 'a system property that the JVM will have; repeatable', collectAssignment);
}

export function formatOption(...formats: string[]): Option {
  return new Option('--format <format>', 'how to print the result').choices(['text', ...formats]).default('text');
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** As with `java -D`, a name alone has the empty value. */
export function collectAssignment(text: string, earlier: Assignments = []): Assignments {
  const [name = '', ...value] = text.split('=');
  return [...earlier, [name, value.join('=')]];
}

function parseMajor(text: string): number {
  const major = /^(\d+)(\.\w+)*$/.exec(text)?.[1];
  if (major === undefined) throw new InvalidArgumentError('Give a number, such as 17.');
  return Number(major);
}

export function analysisOptions(path: string, options: CommonOptions, more: Settings = {}): AnalysisOptions {
  return {
    path: resolve(path),
    runtime: options.runtime,
    version: options.runtimeVersion,
    settings: { ...more, systemProperties: Object.fromEntries(options.D ?? []) },
  };
}

/** For commands that answer for one JVM, which has no system property beyond those given. */
export function configurationOptions(path: string, options: CommonOptions): AnalysisOptions {
  const project = looseProject(path, options.classPath);
  return { ...analysisOptions(path, options), treatAs: 'configuration', isComplete: true, project };
}

/**
 * For commands that are given one file and told that it is a configuration, whatever its name.
 * Its errors go to standard error, since they explain what follows.
 */
export function readConfiguration(path: string, options: CommonOptions): ConfigurationFile {
  const source = readSource(path);
  const how = configurationOptions(path, options);
  const analysis = analyseOrRefuse(path, source, how);
  if (analysis.kind !== 'configuration') throw new Error(`${path} is not a logging configuration.`);
  const diagnostics = diagnose(analyse(source, { ...how, isComplete: false }), {}, (rule, error) =>
    note(ruleFailure(path, rule, error)),
  ).filter(({ severity }) => severity === 'error');
  const report = describeDiagnostics({ path, text: analysis.document.text, diagnostics }, coloursFor(process.stderr));
  for (const line of report) process.stderr.write(`${line}\n`);
  return analysis;
}
