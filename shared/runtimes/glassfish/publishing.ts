/** What a server's handlers do with a record. Their filters and buffers are the JDK's. */
import type { ClassType, Property } from '../../logging/keys';
import type { Configuration, Handler } from '../../logging/model';
import type { Output, Publishing } from '../../logging/publishing';
import type { LogRecord } from '../../logging/record';
import { read, readClass } from '../../logging/settings';
import type { Entry } from '../../properties/parse';
import { JDK_CATALOGUE } from '../jul/catalogue';
import { PUBLISHING as JDK, publishingWith } from '../jul/publishing';
import { generationOf } from './configure';
import { jdkHandlerFiles, serverLogFiles } from './files';
import { lacksFile } from './handlers';
import { KeysInForce } from './keys-in-force';
import { FORMATTER_PREFIX, LOG_HANDLER, RELEASE_PARAMETERS, SYSLOG_HANDLER } from './modern';
import { layOut, resolve, SERVER_LAYOUTS, type ResolvedRecord } from './output';

export const PUBLISHING: Publishing = {
  ...JDK,
  write: (configuration, handler, record) =>
    (generationOf(configuration) === 'modern' ? writeModern : writeClassic)(configuration, handler, record),
  sample(configuration, entry, record) {
    if (generationOf(configuration) === 'classic') return JDK.sample(configuration, entry, record);
    const resolved = asHandlersGetIt(configuration, record);
    return sampleOfOwn(configuration, entry, resolved) ?? JDK.sample(configuration, entry, resolved);
  },
  files(configuration, handler, record) {
    if (generationOf(configuration) === 'classic') return JDK.files(configuration, handler, record);
    return handler.id === LOG_HANDLER
      ? serverLogFiles(configuration, record.time)
      : jdkHandlerFiles(configuration, handler);
  },
};

function writeClassic(configuration: Configuration, handler: Handler, record: LogRecord): Output {
  const isServersOwn = handler.info && !JDK_CATALOGUE.get(handler.className);
  return isServersOwn ? { is: 'unknown', on: `class ${handler.className}` } : JDK.write(configuration, handler, record);
}

function writeModern(configuration: Configuration, handler: Handler, record: LogRecord): Output {
  if (handler.id === SYSLOG_HANDLER) return { is: 'unknown', on: 'the server’s process id' };
  if (handler.id === LOG_HANDLER && lacksFile(configuration)) {
    return { is: 'unknown', on: 'whether the server gives it a file' };
  }
  const resolved = asHandlersGetIt(configuration, record);
  // While a record has its parameters, each handler and formatter fills them in again.
  if (resolve(resolved, configuration.environment.jdkVersion).message !== resolved.message) {
    return { is: 'unknown', on: 'how often the parameters are filled in, since they are not released early' };
  }
  const className = handler.formatter?.value ?? '';
  const layout = SERVER_LAYOUTS.get(className);
  if (!layout) return JDK.write(configuration, handler, resolved);

  const format = (): Output => layOut(layout, resolved, new KeysInForce(configuration, className, handler.id));
  return publishingWith({ layouts: new Map([[className, { format }]]) }).write(configuration, handler, resolved);
}

function asHandlersGetIt({ settings, environment }: Configuration, record: LogRecord): ResolvedRecord {
  const resolved = resolve(record, environment.jdkVersion);
  const release = settings.find(({ property }) => property === RELEASE_PARAMETERS);
  return read<boolean>(release, RELEASE_PARAMETERS)?.value ? { ...resolved, parameters: [] } : resolved;
}

/** For a formatter's key that is in force, under its class or under a handler. */
function sampleOfOwn(configuration: Configuration, entry: Entry, record: ResolvedRecord): Output | undefined {
  const setting = configuration.settings.find((candidate) => candidate.entry === entry);
  if (setting?.owner.kind !== 'component') return undefined;
  const { id } = setting.owner;
  const isScoped = setting.property.name.startsWith(FORMATTER_PREFIX);
  const className = isScoped ? formatterOf(configuration, id) : id;
  const layout = SERVER_LAYOUTS.get(className);
  return layout && layOut(layout, record, new KeysInForce(configuration, className, isScoped ? id : undefined));
}

function formatterOf(configuration: Configuration, handlerId: string): string {
  const { dialect } = configuration;
  const property = dialect.catalogue.get(handlerId)?.properties.find(({ name }) => name === 'formatter');
  const setting = configuration.settingOf(handlerId, 'formatter');
  if (!property || (setting && !setting.value)) return '';
  return readClass(dialect, setting, property as Property<ClassType>)?.value ?? '';
}
