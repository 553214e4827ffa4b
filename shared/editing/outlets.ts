/** What handlers let through, for features that ask about every logger. A list of handlers is read only once. */
import { isLevelUnknown } from '../explain/unknown-level';
import { family, junctions, threshold } from '../logging/hierarchy';
import { looser, OFF, stricter, type Level } from '../logging/levels';
import type { Configuration, Logger } from '../logging/model';
import { memoized } from '../text/memo';

export interface Outlet {
  /** The lowest level that some handler writes. */
  readonly lowest: Level;
  /** How many handlers there are, with those that they pass records on to. */
  readonly size: number;
  readonly hasUnknownLevel: boolean;
}

const CLOSED: Outlet = { lowest: OFF, size: 0, hasUnknownLevel: false };

const ownOutlets = memoized(
  (configuration: Configuration) => new Map(junctions(configuration).map((logger) => [logger, ownOutlet(logger)])),
);

/** The handlers of all the loggers on a route, taken together. */
export function outletOf(configuration: Configuration, route: readonly Logger[]): Outlet {
  const outlets = ownOutlets(configuration);
  return route.reduce((outlet, logger) => joined(outlet, outlets.get(logger) ?? CLOSED), CLOSED);
}

/** The lowest level that passes both a logger and its outlet, if any does. */
export function levelThrough({ lowest }: Outlet, loggerLevel: Level): Level | undefined {
  const written = stricter(loggerLevel, lowest);
  return written.value === OFF.value ? undefined : written;
}

function ownOutlet({ attachments }: Logger): Outlet {
  return attachments.reduce((outlet, { handler }) => {
    const members = family(handler);
    const hasUnknownLevel = members.some(isLevelUnknown);
    return joined(outlet, { lowest: threshold(handler), size: members.length, hasUnknownLevel });
  }, CLOSED);
}

function joined(a: Outlet, b: Outlet): Outlet {
  if (a === CLOSED || b === CLOSED) return a === CLOSED ? b : a;
  return {
    lowest: looser(a.lowest, b.lowest),
    size: a.size + b.size,
    hasUnknownLevel: a.hasUnknownLevel || b.hasUnknownLevel,
  };
}
