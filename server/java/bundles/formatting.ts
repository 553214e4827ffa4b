/** How a message is formatted, and with how many arguments. */
import type { Node } from 'web-tree-sitter';
import type { KeyUse } from '../../../shared/project/bundle-facts';
import type { Scope } from '../outline';
import type { SourceFile } from '../source-file';
import { argumentsOf, partsOf, textOf } from '../syntax';

export type Treatment = Pick<KeyUse, 'formatting' | 'argumentCount'>;

export const UNKNOWN: Treatment = { formatting: 'unknown', argumentCount: undefined };
const AS_IT_STANDS: Treatment = { formatting: 'none', argumentCount: 0 };
const SHOWS_TEXT = /^(print|println|setText|setTitle|setToolTipText|setPromptText|setHeaderText|setContentText)$/;
const GIVES_NO_ARRAY = /^(toString|getName|getMessage|getAbsolutePath|getPath|getId|size|length|valueOf)$/;
const THROWABLE = /(Throwable|Exception|Error)$/;

/** What the code around a call does with the text that it gives. */
export function treatmentOf(call: Node, scope: Scope, file: SourceFile): Treatment {
  const { parent } = call;
  if (parent?.type === 'method_invocation' && textOf(parent, 'name') === 'formatted') {
    return { formatting: 'printf', argumentCount: countOf(argumentsOf(parent), scope, file) };
  }
  const user = parent?.type === 'argument_list' ? parent.parent : undefined;
  if (!user) return UNKNOWN;
  const args = argumentsOf(user);
  const position = args.findIndex(({ id }) => id === call.id);
  const rest = args.slice(position + 1);

  const type = user.childForFieldName('type');
  if (type) {
    const className = file.names.nameOf(type, scope);
    if (className === 'java.text.MessageFormat') return { formatting: 'message-format', argumentCount: undefined };
    // A project's own exception may well format its message.
    return /^java\..*(Exception|Error)$/.test(className) ? AS_IT_STANDS : UNKNOWN;
  }
  const method = textOf(user, 'name');
  if (SHOWS_TEXT.test(method) && args.length === 1) return AS_IT_STANDS;
  const receiver = file.values.ofReceiver(user, scope);
  if (receiver?.kind === 'logger') {
    if (receiver.api === 'juli' || (receiver.api === 'jul' && args.length === 1)) return AS_IT_STANDS;
    const isMessage = receiver.api !== 'jboss' && method === 'log' && position === 1;
    return isMessage ? recordOf(rest, scope, file) : UNKNOWN;
  }
  if (method !== 'format' && method !== 'printf') return UNKNOWN;
  const owners =
    receiver?.kind === 'type'
      ? [receiver.className]
      : user.childForFieldName('object')
        ? []
        : file.names.staticSourcesOf(method);
  const argumentCount = countOf(rest, scope, file);
  if (position === 0 && owners.includes('java.text.MessageFormat'))
    return { formatting: 'message-format', argumentCount };
  const isPattern = position === 0 || (position === 1 && isLocale(args[0], scope, file));
  const isPrintf = method === 'printf' || owners.includes('java.lang.String');
  return isPattern && isPrintf ? { formatting: 'printf', argumentCount } : UNKNOWN;
}

/** A throwable by itself is attached to the record. After other arguments it is one more parameter. */
export function recordOf(args: readonly Node[], scope: Scope, file: SourceFile): Treatment {
  const [only] = args;
  const isThrown = args.length === 1 && isThrowable(only, scope, file);
  return { formatting: 'log-record', argumentCount: isThrown ? 0 : countOf(args, scope, file) };
}

export function isThrowable(node: Node | undefined, scope: Scope, file: SourceFile): boolean {
  return !!node && THROWABLE.test(typeOf(node, scope, file) ?? '');
}

/** A single argument may be the array of them all. */
export function countOf(args: readonly Node[], scope: Scope, file: SourceFile): number | undefined {
  const [only] = args;
  if (!only || args.length > 1) return args.length;
  if (only.type === 'array_creation_expression') {
    const elements = only.childForFieldName('value');
    return elements ? partsOf(elements).length : undefined;
  }
  if (only.type === 'method_invocation') return GIVES_NO_ARRAY.test(textOf(only, 'name')) ? 1 : undefined;
  if (/^(binary_expression|true|false|this|(?!null_).*_literal)$/.test(only.type)) return 1;
  const type = typeOf(only, scope, file);
  return type === undefined || type.endsWith(']') ? undefined : 1;
}

export function isLocale(node: Node | undefined, scope: Scope, file: SourceFile): boolean {
  if (!node) return false;
  return /^(java\.util\.)?Locale\.|Locale\(\)$/.test(node.text) || /\bLocale$/.test(typeOf(node, scope, file) ?? '');
}

/** The type as it is written, where this file says it. */
function typeOf(node: Node, scope: Scope, { values }: SourceFile): string | undefined {
  if (node.type === 'object_creation_expression' || node.type === 'cast_expression') return textOf(node, 'type');
  const binding =
    node.type === 'identifier' || node.type === 'field_access' ? values.bindingOf(node, scope) : undefined;
  if (!binding || !('variable' in binding)) return undefined;
  const { declaration, node: declarator } = binding.variable;
  if (declaration.type === 'catch_formal_parameter') return 'Throwable';
  const type = textOf(declaration, 'type');
  return type === '' || type === 'var' ? undefined : type + textOf(declarator, 'dimensions');
}
