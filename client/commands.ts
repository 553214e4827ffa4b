import { commands, Disposable } from 'vscode';
import { FROM_ESCAPES, TO_ESCAPES } from '../shared/protocol';
import { addMissingKey, convert } from './bundles/edit';
import { changeRuntime } from './change-runtime';
import { showFailure } from './failures';
import { chooseConfiguration } from './java/choose-configuration';
import { addLogger, clearLevel, setLevel } from './loggers/edit';
import { filterLoggers } from './loggers/filter';
import { goToCode, reveal } from './loggers/reveal';
import { explainRecord, openPreview } from './preview/commands';
import { runWithLogging } from './run/command';
import type { Services } from './services';

/** A command takes at most one argument, and asks the user for whatever that leaves out. */
type Command = (services: Services, argument: never) => unknown;

const COMMANDS: Readonly<Record<string, Command>> = {
  'logwright.setLevel': setLevel,
  'logwright.clearLevel': clearLevel,
  'logwright.addLogger': addLogger,
  'logwright.explainRecord': explainRecord,
  'logwright.openPreview': openPreview,
  'logwright.changeRuntime': changeRuntime,
  'logwright.chooseConfiguration': chooseConfiguration,
  'logwright.showCodeLoggers': ({ loggers }) => loggers.showCodeLoggers(true),
  'logwright.hideCodeLoggers': ({ loggers }) => loggers.showCodeLoggers(false),
  'logwright.filterLoggers': filterLoggers,
  'logwright.clearLoggerFilter': ({ loggers }) => loggers.setFilter(''),
  'logwright.goToCode': goToCode,
  'logwright.reveal': reveal,
  'logwright.runWithLogging': runWithLogging,
  'logwright.addMissingKey': addMissingKey,
  'logwright.convertToEscapes': () => convert(TO_ESCAPES),
  'logwright.convertFromEscapes': () => convert(FROM_ESCAPES),
  'logwright.showLog': ({ server }) => server.showLog(),
  'logwright.restartServer': async ({ server, active }) => {
    await server.restart();
    await active.refresh();
  },
};

export function registerCommands(services: Services): Disposable {
  const registrations = Object.entries(COMMANDS).map(([name, command]) =>
    commands.registerCommand(name, async (argument: unknown) => {
      try {
        return await command(services, (argument ?? undefined) as never);
      } catch (error) {
        void showFailure(error);
        return undefined;
      }
    }),
  );
  return Disposable.from(...registrations);
}
