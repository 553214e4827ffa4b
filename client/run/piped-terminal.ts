import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { EventEmitter, type Pseudoterminal } from 'vscode';
import type { Launch } from '../../shared/protocol';

/** A terminal for a process that is connected by pipes. Readline stands in for a real terminal's line editing. */
export class PipedTerminal implements Pseudoterminal {
  private readonly written = new EventEmitter<string>();
  private readonly closed = new EventEmitter<number>();
  readonly onDidWrite = this.written.event;
  readonly onDidClose = this.closed.event;

  private readonly keyboard = new PassThrough();
  private child: ChildProcessWithoutNullStreams | undefined;

  constructor(
    private readonly launch: Launch,
    private readonly cwd: string,
  ) {}

  open(): void {
    const child = (this.child = spawn(this.launch.command, this.launch.args, { cwd: this.cwd }));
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
    child.on('close', (code) => this.closed.fire(code ?? 1));
  }

  handleInput(data: string): void {
    this.keyboard.write(data);
  }

  close(): void {
    this.child?.kill();
  }

  private write(text: string): void {
    this.written.fire(text.replace(/\r?\n/g, '\r\n'));
  }
}
