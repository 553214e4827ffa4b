import { dirname } from 'node:path';
import { findJava } from '../jvm/jdk';
import { launchOf } from '../jvm/launch';
import { expandClassPath } from '../workspace/class-path';
import { pathOnDisk } from '../workspace/snapshot';
import { onCustomRequest, refusal, type Feature } from './feature';

export const launch: Feature = ({ connection, workspace }) => {
  onCustomRequest(connection, 'logwright/launch', async ({ textDocument: { uri }, target }) => {
    const snapshot = await workspace.snapshot(uri);
    if (snapshot?.analysis.kind !== 'configuration') throw refusal('Open a logging configuration to run with it.');
    const path = pathOnDisk(uri);
    if (path === undefined) throw refusal('Save the logging configuration to a file first, so that Java can read it.');
    try {
      const { java, systemProperties = {}, classPath = [] } = snapshot.settings;
      const libraries = expandClassPath(classPath, snapshot.options.root ?? dirname(path));
      const launcher = snapshot.analysis.runtime.launcher(snapshot.analysis.configuration);
      return launchOf(
        { java: findJava(java?.home), launcher, configurationPath: path, systemProperties, libraries },
        target,
      );
    } catch (error) {
      throw refusal(error);
    }
  });
  return {};
};
