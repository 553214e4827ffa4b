import { Disposable } from 'vscode';
import type { Services } from '../services';

export function startLiveLoggers(_services: Services): Disposable {
  return Disposable.from();
}
