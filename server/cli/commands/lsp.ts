import type { Command } from 'commander';

export function addLsp(program: Command): void {
  program
    .command('lsp')
    .description('start the language server on standard input and output')
    // Editors add flags such as --stdio and --clientProcessId, which the server reads itself.
    .allowUnknownOption()
    .allowExcessArguments()
    .action(async () => {
      await import('../../main');
    });
}
