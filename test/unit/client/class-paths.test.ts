import { expect, it, vi } from 'vitest';
import { followClassPaths } from '../../../client/java/class-paths';

function follow(serverMode, classPaths) {
  const listeners = new Set();
  const event = (listener) => (listeners.add(listener), { dispose: () => listeners.delete(listener) });
  let becomeReady;
  const ready = new Promise((resolve) => (becomeReady = resolve));
  const api = {
    serverMode,
    serverReady: () => ready,
    getClasspaths: vi.fn(async (uri) => classPaths[uri] ?? Promise.reject(new Error('Not imported.'))),
    onDidClasspathUpdate: event,
    onDidServerModeChange: event,
  };
  const [sent, failures] = [[], []];
  const subscription = followClassPaths(api, {
    projects: async () => Object.keys(classPaths),
    send: async ({ folder, entries }) => sent.push(`${folder}=${entries}`),
    logFailure: (what) => failures.push(what),
  });
  const settle = () => new Promise((resolve) => setImmediate(resolve));
  const change = () => (listeners.forEach((listener) => listener()), settle());
  return { api, sent, failures, subscription, settle, change, becomeReady: () => (becomeReady(), settle()) };
}

it('waits for the Java server, then sends what changes', async () => {
  const classPaths = { a: { classpaths: ['1.jar'], modulepaths: ['2.jar'] }, b: { classpaths: ['3.jar'] } };
  const java = follow('Standard', classPaths);
  await java.settle();
  expect(java.api.getClasspaths).not.toHaveBeenCalled();
  await java.becomeReady();
  await java.change();
  expect(java.sent.splice(0)).toEqual(['a=1.jar,2.jar', 'b=3.jar']);

  classPaths.a = { classpaths: ['4.jar'] };
  delete classPaths.b;
  await java.change();
  expect(java.sent.splice(0)).toEqual(['b=', 'a=4.jar']);

  java.subscription.dispose();
  classPaths.a = { classpaths: ['5.jar'] };
  await java.change();
  expect(java.sent).toEqual([]);
});

it('asks nothing of the lightweight server, and begins when the mode changes', async () => {
  const java = follow('LightWeight', { a: { classpaths: ['1.jar'] } });
  await java.becomeReady();
  expect(java.api.getClasspaths).not.toHaveBeenCalled();
  java.api.serverMode = 'Standard';
  await java.change();
  expect(java.sent).toEqual(['a=1.jar']);
});

it('logs a project that fails, and goes on', async () => {
  const java = follow('Standard', { a: undefined, b: { classpaths: ['1.jar'] } });
  await java.becomeReady();
  expect([java.failures, java.sent]).toEqual([['No class path for a.'], ['b=1.jar']]);
});
