import { commands, Disposable } from 'vscode';
import { showFailure } from './failures';

/** A command takes at most one argument, and asks the user for whatever that leaves out. */
export type CommandTable<Context> = Readonly<Record<string, (context: Context, argument: never) => unknown>>;

/** Registers each command of a table, and shows the user what it throws. */
export function register<Context>(context: Context, table: CommandTable<Context>): Disposable {
  const registrations = Object.entries(table).map(([name, command]) =>
    commands.registerCommand(name, async (argument: unknown) => {
      try {
        return await command(context, (argument ?? undefined) as never);
      } catch (error) {
        void showFailure(error);
        return undefined;
      }
    }),
  );
  return Disposable.from(...registrations);
}
