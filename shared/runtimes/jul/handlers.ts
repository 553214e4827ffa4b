/** Creating handlers as their constructors do: each reads its own keys, and some refuse to start. */
import { canEncode } from '../../formats/charsets';
import { mayLoad } from '../../logging/catalogue';
import type { ClassType, LevelType, Property } from '../../logging/keys';
import { ALL, type Level } from '../../logging/levels';
import type { Configuration, Handler } from '../../logging/model';
import { read, readClass } from '../../logging/settings';
import type { Token } from '../../properties/token';
import {
  CONSOLE_HANDLER,
  FILE,
  FILE_HANDLER,
  HANDLER,
  MEMORY,
  MEMORY_HANDLER,
  SOCKET,
  SOCKET_HANDLER,
  STREAM_HANDLER,
} from './catalogue';
import { CUSTOM_HANDLER } from './keys';

/** As much of a configuration as exists before its handlers do. */
export interface HandlerContext extends Pick<Configuration, 'dialect' | 'settingOf'> {
  /** Where another manager's classes differ: the handler as it really turns out, or undefined if it fails to load. */
  readonly refine?: (handler: Handler) => Handler | undefined;
}

const OPEN_A_WRITER = [CONSOLE_HANDLER, FILE_HANDLER, SOCKET_HANDLER];

/** The handler of class `className` whose keys start with `id`, or undefined if it certainly fails to load. */
export function createHandler(
  context: HandlerContext,
  definition: Token,
  id = definition.text,
  className = id,
): Handler | undefined {
  const verdict = context.dialect.catalogue.judge(className, 'handler');
  if (!mayLoad(verdict) || !canStart(context, id, className)) return undefined;

  const target = className === MEMORY_HANDLER ? createTarget(context, id) : undefined;
  if (className === MEMORY_HANDLER && !target) return undefined;

  const info = verdict.is === 'usable' ? verdict.info : undefined;
  const property = (name: keyof typeof CUSTOM_HANDLER): Property =>
    info?.properties.find((candidate) => candidate.name === name) ?? CUSTOM_HANDLER[name];
  const classOf = (name: 'formatter' | 'filter'): Handler['formatter'] =>
    readClass(context.dialect, context.settingOf(id, name), property(name) as Property<ClassType>);
  const custom = context.dialect.catalogue.custom?.(className);
  const inherited = custom?.inherited.find(({ name }) => name === 'level') as Property<LevelType> | undefined;
  const level = read<Level>(context.settingOf(id, 'level'), inherited ?? (property('level') as Property<LevelType>));
  const isDefault = !!inherited && !level?.entry;
  // Nothing is known of what a compiled class's constructor does.
  const isLevelAssumed = isDefault && !!custom?.lineage.every(({ place }) => place);
  const handler: Handler = {
    id,
    className,
    info,
    definition,
    level: (isDefault && !isLevelAssumed ? undefined : level) ?? { value: ALL },
    isLevelAssumed,
    formatter: classOf('formatter'),
    filter: classOf('filter'),
    children: target ? [target] : [],
    silence: className === STREAM_HANDLER ? 'has no stream to write to' : undefined,
  };
  return context.refine ? context.refine(handler) : handler;
}

function canStart(context: HandlerContext, id: string, className: string): boolean {
  const encoding = read<string>(context.settingOf(id, 'encoding'), HANDLER.encoding);
  if (encoding && !canEncode(encoding.value) && OPEN_A_WRITER.includes(className)) return false;
  if (className === FILE_HANDLER) return read(context.settingOf(id, 'pattern'), FILE.pattern)?.value !== '';
  if (className !== SOCKET_HANDLER) return true;
  return !!read(context.settingOf(id, 'host'), SOCKET.host) && !!read(context.settingOf(id, 'port'), SOCKET.port);
}

function createTarget(context: HandlerContext, id: string): Handler | undefined {
  const name = context.settingOf(id, MEMORY.target.name)?.value;
  if (!name || name.text === MEMORY_HANDLER) return undefined;
  // The target is created while the MemoryHandler is, so under any prefix that it has.
  const prefix = id.endsWith(MEMORY_HANDLER) ? id.slice(0, -MEMORY_HANDLER.length) : '';
  return createHandler(context, name, prefix + name.text, name.text);
}
