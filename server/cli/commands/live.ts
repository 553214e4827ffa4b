import type { Command } from 'commander';

export function addLive(program: Command): void {
  program.command('live');
}
