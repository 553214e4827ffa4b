import type { HandlerNode, LoggerNode } from '../../shared/protocol';

export function loggerTitle(name: string): string {
  return name === '' ? '(root)' : name;
}

/** "FINE · inherited from shop", and what the handlers make of it where that is less. */
export function describeLogger(logger: LoggerNode): string {
  return [logger.effectiveLevel.name, levelOrigin(logger), shortfall(logger)].filter(Boolean).join(' · ');
}

export function explainLogger(logger: LoggerNode): string {
  return [
    loggerTitle(logger.name),
    `Level: ${logger.effectiveLevel.name}, ${levelOrigin(logger)}`,
    `Written: ${logger.writtenLevel ? `${logger.writtenLevel.name} and above` : 'nothing'}`,
    `Handlers: ${logger.destinations.map(({ label, level }) => `${label} (${level.name})`).join(', ') || 'none'}`,
  ].join('\n');
}

export function describeHandler(handler: HandlerNode, logger: string): string {
  const { level, attachedTo } = handler;
  return attachedTo === logger ? level.name : `${level.name} · from ${loggerTitle(attachedTo)}`;
}

export function explainHandler(handler: HandlerNode): string {
  return [
    handler.className,
    `Threshold: ${handler.level.name}`,
    ...(handler.formatter === null ? [] : [`Formatter: ${handler.formatter}`]),
    `Attached to: ${loggerTitle(handler.attachedTo)}`,
  ].join('\n');
}

function levelOrigin({ name, levelFrom }: LoggerNode): string {
  if (levelFrom === null) return 'default';
  return levelFrom === name ? 'set' : `inherited from ${loggerTitle(levelFrom)}`;
}

function shortfall({ effectiveLevel, writtenLevel }: LoggerNode): string | undefined {
  if (writtenLevel === null) return 'writes nothing';
  return writtenLevel.value === effectiveLevel.value ? undefined : `writes ${writtenLevel.name}`;
}
