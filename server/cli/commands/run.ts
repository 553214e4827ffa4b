import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { withJvmOptions, type Invocation } from '../../jvm/invocation';
import { readConfiguration, withCommonOptions, type CommonOptions } from '../options';

const FORWARDED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function addRun(program: Command): void {
  const run = program
    .command('run')
    .description('run a program with a logging configuration, and pass its exit code on')
    .usage('[options] <file> -- <command...>')
    .argument('<file>', 'a logging configuration')
    .argument('<command...>', 'java with its arguments, or any program that starts a JVM');
  withCommonOptions(run).action(async (path: string, [command = '', ...args]: string[], options: CommonOptions) => {
    const file = readConfiguration(path, options);
    const properties = (options.D ?? []).map(([name, value]) => `-D${name}=${value}`);
    const jvmOptions = [...file.runtime.launcher(file.configuration).options(resolve(path)), ...properties];
    process.exitCode = await execute(withJvmOptions({ command, args, env: process.env }, jvmOptions));
  });
}

/** Gives the exit code as a shell would: 128 plus the signal's number for a program that a signal ended. */
function execute({ command, args, env }: Invocation): Promise<number> {
  const child = spawn(command, args, { env, stdio: 'inherit' });
  for (const signal of FORWARDED_SIGNALS) process.on(signal, () => child.kill(signal));
  return new Promise((done, fail) => {
    child.on('exit', (code, signal) => done(code ?? 128 + (signal ? constants.signals[signal] : 0)));
    child.on('error', ({ code, message }: NodeJS.ErrnoException) =>
      fail(
        new Error(
          `Cannot start ${command}: ${code === 'ENOENT' ? 'it is not on PATH. Install it or give its path' : message}.`,
        ),
      ),
    );
  });
}
