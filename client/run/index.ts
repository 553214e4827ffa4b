import { Disposable } from 'vscode';
import { register } from '../register';
import type { Services } from '../services';
import { offerRunLenses } from './code-lens';
import { RUN_COMMANDS } from './commands';
import { followDebugger } from './debug';
import { RunTasks } from './task';
import { provideTasks } from './task-provider';
import { linkComplaints } from './terminal-links';

export function startRunning(services: Services): Disposable {
  const tasks = new RunTasks(services);
  return Disposable.from(
    tasks,
    register({ ...services, tasks }, RUN_COMMANDS),
    provideTasks(services),
    offerRunLenses(services.server),
    linkComplaints(services),
    followDebugger(),
  );
}
