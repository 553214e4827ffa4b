/** Java's own ideas of space, numbers and names, which differ from JavaScript's. */

/** What `String.trim` removes. */
export function isTrimmed(code: number): boolean {
  return code <= 0x20;
}

export function javaTrim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isTrimmed(text.charCodeAt(start))) start++;
  while (end > start && isTrimmed(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** `Character.isWhitespace`, as the inside of a character class. */
export const WHITESPACE = String.raw`\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000`;

export const INT_MIN = -(2 ** 31);
export const INT_MAX = 2 ** 31 - 1;

/** `Integer.parseInt`, or undefined where that throws. */
export function parseJavaInt(text: string): number | undefined {
  return parseInteger(text, 32);
}

/** `Long.parseLong`, rounded to the nearest double, or undefined where that throws. */
export function parseJavaLong(text: string): number | undefined {
  return parseInteger(text, 64);
}

function parseInteger(text: string, bits: number): number | undefined {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  // Java takes the digits of any script, one UTF-16 unit at a time.
  if (!/^[+-]?\p{Nd}+$/u.test(text) || /[\ud800-\udfff]/.test(text)) return undefined;
  const digits = text.replace(/[^\d+-]/g, digitValue);
  if (digits.replace(/^[+-]?0*/, '').length > 19) return undefined;
  const value = BigInt(digits);
  return BigInt.asIntN(bits, value) === value ? Number(value) : undefined;
}

/** Unicode keeps each script's digits in one run from zero to nine. */
function digitValue(digit: string): string {
  let value = 0;
  while (/\p{Nd}/u.test(String.fromCharCode(digit.charCodeAt(0) - value - 1))) value++;
  return String(value % 10);
}

const IDENTIFIER = /^[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*$/u;

/** Whether a compiler could have given a class this name. */
export function isClassName(text: string): boolean {
  return text.split('.').every((segment) => IDENTIFIER.test(segment));
}

export function simpleName(className: string): string {
  return className.slice(className.lastIndexOf('.') + 1);
}

export function packageOf(className: string): string {
  return className.slice(0, Math.max(className.lastIndexOf('.'), 0));
}
