import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { EventEmitter, type Pseudoterminal } from 'vscode';
import { messageOf } from '../failures';
import type { PreparedRun } from './prepare';

/** A terminal for a process that is connected by pipes. Readline stands in for a real terminal's line editing. */
export class PipedTerminal implements Pseudoterminal {
  private readonly written = new EventEmitter<string>();
  private readonly closed = new EventEmitter<number>();
  readonly onDidWrite = this.written.event;
  readonly onDidClose = this.closed.event;

  private readonly keyboard = new PassThrough();
  private stop: (() => void) | undefined;
  private isClosed = false;

  constructor(private readonly prepare: () => Promise<PreparedRun | undefined>) {}

  open(): void {
    void this.run()
      .catch((error: unknown) => {
        this.write(`${messageOf(error)}\n`);
        return 1;
      })
      .then((code) => this.closed.fire(code));
  }

  handleInput(data: string): void {
    this.keyboard.write(data);
  }

  close(): void {
    this.isClosed = true;
    this.stop?.();
  }

  /** Resolves to the exit code. */
  private async run(): Promise<number> {
    const run = await this.prepare();
    if (!run) return 1;
    try {
      if (this.isClosed) return 1;
      for (const note of run.notes) this.write(`${note}\n`);
      const env = { ...process.env, ...run.env };
      const child = spawn(run.command, run.args, { cwd: run.cwd, env, windowsVerbatimArguments: run.isVerbatim });
      this.stop = () => {
        child.kill();
        void run.end();
      };
      // A process that it started may outlive it and hold the pipes open.
      child.on('exit', () => void run.end());
      this.connect(child);
      return await new Promise((resolve) => child.on('close', (code) => resolve(code ?? 1)));
    } finally {
      await run.end();
    }
  }

  private connect(child: ChildProcessWithoutNullStreams): void {
    const echo = new PassThrough({ encoding: 'utf8' }).on('data', (text: string) => this.write(text));
    const input = createInterface({ input: this.keyboard, output: echo, terminal: true, prompt: '' });
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        this.write(text);
        // Readline redraws the whole line as it is edited, so it must know what the program wrote there.
        const lineStart = text.lastIndexOf('\n') + 1;
        input.setPrompt((lineStart === 0 ? input.getPrompt() : '') + text.slice(lineStart));
      });
    }
    input
      .on('line', (line) => {
        input.setPrompt('');
        child.stdin.write(`${line}\n`);
      })
      .on('SIGINT', () => child.kill('SIGINT'))
      .on('SIGTSTP', () => undefined) // Readline would suspend the extension host.
      .on('close', () => child.stdin.end());
    child.stdin.on('error', () => undefined); // The program need not read what is typed.
    child.on('error', (error) => this.write(`${error.message}\n`));
  }

  private write(text: string): void {
    this.written.fire(text.replace(/\r?\n/g, '\r\n'));
  }
}
