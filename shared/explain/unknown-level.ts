import type { Handler } from '../logging/model';

/** Whether the handler's own code decides its level, so that the model's is only a guess. */
export function isLevelUnknown({ level, info, isLevelAssumed }: Handler): boolean {
  return !level.entry && (!info || isLevelAssumed === true);
}
