import type { Memento } from 'vscode';
import type { ActiveConfiguration } from './active-configuration';
import type { LoggerTree } from './loggers/tree';
import type { Preview } from './preview/preview';
import type { Server } from './server';

/** What every command is given. */
export interface Services {
  readonly server: Server;
  readonly active: ActiveConfiguration;
  readonly loggers: LoggerTree;
  readonly preview: Preview;
  /** Lasts as long as the workspace. */
  readonly memory: Memento;
}
