/** The calls that look a key up: in a bundle, through a wrapper, or by logging it. */
import type { Node } from 'web-tree-sitter';
import type { KeyUse } from '../../../shared/project/bundle-facts';
import { packageOf, simpleName } from '../../../shared/text/java';
import type { Call, Scope } from '../outline';
import type { SourceFile } from '../source-file';
import { argumentsOf } from '../syntax';
import type { Value } from '../values';
import { bundleNameIn, KEY_METHODS, keyMethodOf } from './apis';
import type { BundleContext, Target } from './contract';
import { countOf, recordOf, treatmentOf, UNKNOWN, type Treatment } from './formatting';
import { isMissingResourceCaught } from './references';

export interface KeyCall extends Treatment, Pick<KeyUse, 'ifMissing'> {
  readonly target: Target;
  readonly key: Node | undefined;
  /** The expression that gives the bundle. */
  readonly source?: Node | null | undefined;
}

export function keyCallOf(call: Call, file: SourceFile, context: BundleContext): KeyCall | undefined {
  const { node, scope, method } = call;
  const wrapped = wrapperCallOf(call, file, context);
  if (wrapped || !(KEY_METHODS.has(method) || method === 'logp' || method === 'logrb')) return wrapped;
  const source = node.childForFieldName('object');
  const receiver = file.values.of(source, scope) ?? inheritedValue(source, scope, file, context);
  if (receiver?.kind === 'logger') return logCallOf(call, receiver, file);
  if (receiver?.kind !== 'bundle') return undefined;

  const args = argumentsOf(node);
  const signature = keyMethodOf(receiver.api, method, args.length);
  if (!signature) return undefined;
  const { keyAt, formatting, takesArguments, ifMissing } = signature;
  if (receiver.api === 'glassfish-logger') {
    const count = recordOf(args.slice(keyAt + 1), scope, file).argumentCount;
    const call = {
      target: { kind: 'bundle', name: receiver.name },
      key: args[keyAt],
      source,
      argumentCount: count,
    } as const;
    // With arguments, the message has to be a key.
    if (count) return { ...call, formatting: 'message-format', ifMissing: 'throws' };
    return { ...call, formatting: count === 0 ? 'none' : 'unknown', ifMissing };
  }
  const argumentCount = takesArguments ? countOf(args.slice(keyAt + 1), scope, file) : undefined;
  // One overload takes a class first, and looks in that one's package.
  const isElsewhere = receiver.api === 'glassfish-local' && /(\.class|getClass\(\))$/.test(args[0]?.text ?? '');
  return {
    target: { kind: 'bundle', name: isElsewhere ? undefined : receiver.name },
    key: args[isElsewhere ? 1 : keyAt],
    source,
    ifMissing: ifMissing === 'throws' && isMissingResourceCaught(node) ? 'has-default' : ifMissing,
    ...(formatting ? { formatting, argumentCount } : treatmentOf(node, scope, file)),
  };
}

/** A field from further up than the direct superclass, which is as far as the evaluator looks. */
function inheritedValue(node: Node | null, scope: Scope, file: SourceFile, context: BundleContext): Value | undefined {
  if (node?.type !== 'identifier') return undefined;
  const binding = file.values.bindingOf(node, scope);
  if (binding && !('value' in binding)) return undefined;
  const superclass = scope.owner && file.names.supertypesOf(scope.owner).superclass;
  return superclass === undefined ? undefined : context.inheritedBundleField(superclass, node.text);
}

function logCallOf(
  { node, scope, method }: Call,
  logger: Value & { kind: 'logger' },
  file: SourceFile,
): KeyCall | undefined {
  if (logger.api !== 'jul' && !(logger.api === 'system' && method === 'log')) return undefined;
  const args = argumentsOf(node);
  const valueAt = (index: number): Value | undefined => file.values.of(args[index], scope);
  const logged = (keyAt: number, target: Target, source?: Node): KeyCall => ({
    target,
    source,
    key: args[keyAt],
    ifMissing: 'prints-key',
    ...recordOf(args.slice(keyAt + 1), scope, file),
  });
  const withBundleAt = (index: number): KeyCall =>
    logged(index + 1, { kind: 'bundle', name: bundleNameIn(valueAt(index)) }, args[index]);

  if (valueAt(1)?.kind === 'bundle') return withBundleAt(1);
  if (method === 'logrb') return withBundleAt(args.length > 4 ? 3 : 1);
  const keyAt = method === 'logp' ? 3 : method === 'log' ? 1 : 0;
  if (logger.bundle === undefined) return logged(keyAt, { kind: 'logger', name: logger.name });
  return logged(keyAt, { kind: 'bundle', name: logger.bundle || undefined });
}

function wrapperCallOf(
  { node, scope, method }: Call,
  file: SourceFile,
  { wrappers }: BundleContext,
): KeyCall | undefined {
  const candidates = wrappers.filter((wrapper) => simpleName(wrapper.method) === method);
  if (candidates.length === 0) return undefined;
  const owners = ownersOf(node, method, scope, file);
  for (const { method: fullName, bundle, keyArgument = 0, formatting } of candidates) {
    const owner = owners.find((name) => name.replaceAll('$', '.') === packageOf(fullName).replaceAll('$', '.'));
    if (owner === undefined) continue;
    const args = argumentsOf(node);
    const rest = args.slice(keyArgument + 1);
    // Many wrappers skip the formatting when there are no arguments.
    const treatment: Treatment =
      formatting || rest.length > 0
        ? { formatting: formatting ?? 'message-format', argumentCount: countOf(rest, scope, file) }
        : UNKNOWN;
    const target: Target = bundle
      ? { kind: 'bundle', name: bundle.replaceAll('/', '.') }
      : { kind: 'wrapper-class', name: owner };
    return { target, key: args[keyArgument], ifMissing: 'yields-key', ...treatment };
  }
  return undefined;
}

/** The classes that may declare the method of a call. */
function ownersOf(call: Node, method: string, scope: Scope, { values, names }: SourceFile): string[] {
  const object = call.childForFieldName('object');
  if (object && object.type !== 'this') {
    const receiver = values.of(object, scope);
    if (receiver?.kind === 'type' || receiver?.kind === 'object') return [receiver.className];
    const isVariable = object.type === 'identifier' || object.type === 'field_access';
    const binding = isVariable ? values.bindingOf(object, scope) : undefined;
    const type = (binding && 'variable' in binding ? binding.variable.declaration : object).childForFieldName('type');
    return type ? [names.nameOf(type, scope)] : [];
  }
  const owners: string[] = [];
  for (let type = scope.owner; type; type = type.scope.owner) {
    owners.push(type.name ?? '', ...names.ancestorsOf(type).map(({ name }) => name));
    if (type.body.methods?.has(method)) return owners;
  }
  return [...owners, ...names.staticSourcesOf(method)];
}
