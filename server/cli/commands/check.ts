import { InvalidArgumentError, Option, type Command } from 'commander';
import { analyse } from '../../../shared/analysis/analyse';
import { diagnose } from '../../../shared/analysis/diagnose';
import { fixAll } from '../../../shared/analysis/fix-all';
import { allRules } from '../../../shared/analysis/rule-index';
import { SEVERITIES, type Settings, type Severity } from '../../../shared/protocol';
import { readSource, writeSource } from '../../workspace/files';
import { inputsFor, type Input } from '../inputs';
import { analysisOptions, formatOption, withCommonOptions, type CommonOptions } from '../options';
import { complain, EXIT, print, printJson } from '../output';
import { jsonReport } from '../reports/json';
import type { CheckedFile } from '../reports/report';
import { sarifReport } from '../reports/sarif';
import { textReport } from '../reports/text';

interface CheckOptions extends CommonOptions {
  readonly fix?: boolean;
  readonly failOn: Severity;
  readonly format: 'text' | 'json' | 'sarif';
  readonly rule?: Settings['rules'];
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('report the mistakes in files, and in the projects that folders hold')
    .argument('<path...>', 'files and folders')
    .option('--fix', 'apply the safe fixes, then report what is left')
    .addOption(
      new Option('--fail-on <severity>', 'the least severity that gives exit code 1')
        .choices(SEVERITIES)
        .default('error'),
    )
    .addOption(formatOption('json', 'sarif'))
    .option('--rule <name=severity>', 'change a rule’s severity, or turn it off; repeatable', collectRule);
  withCommonOptions(command).action(async (paths: string[], options: CheckOptions) => {
    process.exitCode = await check(paths, options);
  });
}

async function check(paths: readonly string[], options: CheckOptions): Promise<number> {
  const problems: unknown[] = [];
  const files: CheckedFile[] = [];
  for (const input of await inputsFor(paths, options.classPath)) {
    try {
      const file = checkFile(input, options, (problem) => problems.push(problem));
      if (input.named || file.kind !== 'other' || file.diagnostics.length > 0) files.push(file);
    } catch (error) {
      problems.push(error);
    }
  }

  if (options.format === 'text') print(textReport(files));
  else printJson(options.format === 'json' ? jsonReport(files) : sarifReport(files));
  problems.forEach(complain);

  if (problems.length > 0) return EXIT.badInput;
  const failing = SEVERITIES.slice(0, SEVERITIES.indexOf(options.failOn) + 1);
  const fails = files.some(({ diagnostics }) => diagnostics.some(({ severity }) => failing.includes(severity)));
  return fails ? EXIT.errorsFound : EXIT.fine;
}

function checkFile(
  { path, named, project }: Input,
  options: CheckOptions,
  report: (problem: unknown) => void,
): CheckedFile {
  const how = {
    ...analysisOptions(path, options, { rules: options.rule ?? {} }),
    project,
    treatAs: named && options.runtime ? 'configuration' : undefined,
  };
  const original = readSource(path);
  const { source, applied } = options.fix ? fixAll(original, how) : { source: original, applied: 0 };
  if (applied > 0) writeSource(path, source);

  const analysis = analyse(source, how);
  return {
    path,
    kind: analysis.kind === 'configuration' ? analysis.runtime.id : analysis.kind,
    text: source.text,
    fixed: applied,
    diagnostics: diagnose(analysis, how.settings, (rule, error) =>
      report(`The rule ${rule} failed on ${path}: ${String(error)}`),
    ),
  };
}

function collectRule(text: string, earlier: Settings['rules']): Settings['rules'] {
  const [name = '', wanted] = text.split('=');
  if (!allRules().some((rule) => rule.name === name)) throw new InvalidArgumentError(`There is no rule named ${name}.`);
  const severity = [...SEVERITIES, 'off' as const].find((candidate) => candidate === wanted);
  if (!severity) throw new InvalidArgumentError(`After the name and "=", give ${SEVERITIES.join(', ')} or off.`);
  return { ...earlier, [name]: severity };
}
