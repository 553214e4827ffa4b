/** What the rules about components share. */
import type { Rule } from '../../../rules/rule';
import { simpleName } from '../../../text/java';
import { excerpt } from '../../../text/prose';
import type { Assembly, Flaw } from '../assembly';
import type { JBossConfiguration } from '../configure';
import type { Component } from '../definitions';
import { fatality } from '../values';

export type JBossRule = Rule<JBossConfiguration>;

export function* flawsIn({
  load,
}: JBossConfiguration): Iterable<{ component: Component; assembly: Assembly; flaw: Flaw }> {
  for (const [component, assembly] of load.created)
    for (const flaw of assembly.flaws) yield { component, assembly, flaw };
}

export function fatalityIn({ definitions }: JBossConfiguration): string {
  return fatality(definitions.stated);
}

export function classLabel({ className }: Component): string {
  return excerpt(simpleName(className));
}
