/** PatternFormatter's letters, the most used first, each with the forms that completion offers. */
export const LETTERS = {
  d: {
    forms: ['%d', '%d{HH:mm:ss,SSS}'],
    summary: 'The time of the record, as yyyy-MM-dd HH:mm:ss,SSS unless a date pattern follows in braces.',
  },
  p: { forms: ['%p', '%-5p'], summary: 'The level.' },
  c: {
    forms: ['%c', '%c{1}', '%c{1.}'],
    summary: 'The logger name. {1} keeps its last segment, and {1.} shortens the others to one letter.',
  },
  t: { forms: ['%t', '%t{id}'], summary: 'The thread’s name, or with {id} its number.' },
  s: { forms: ['%s'], summary: 'The message, without the exception.' },
  e: { forms: ['%e'], summary: 'The exception with its stack trace. A number in braces limits the suppressed ones.' },
  n: { forms: ['%n'], summary: 'A line break.' },
  m: { forms: ['%m'], summary: 'The message, followed by the exception with its stack trace.' },
  E: { forms: ['%E'], summary: 'The exception with its stack trace, and on version 2 the jar of each frame.' },
  X: { forms: ['%X', '%X{key}'], summary: 'The mapped diagnostic context, or its value for the key in braces.' },
  x: { forms: ['%x'], summary: 'The nested diagnostic context. A number in braces keeps that many last segments.' },
  K: { forms: ['%K{level}'], summary: 'Switches to the colour in braces. {level} is that of the record’s level.' },
  C: { forms: ['%C'], summary: 'The calling class, which is slow to find. Braces shorten it as they do for %c.' },
  M: { forms: ['%M'], summary: 'The calling method, which is slow to find.' },
  F: { forms: ['%F'], summary: 'The caller’s source file, which is slow to find.' },
  L: { forms: ['%L'], summary: 'The caller’s line number, which is slow to find.' },
  l: { forms: ['%l'], summary: 'The calling class, method, file and line, which are slow to find.' },
  D: { forms: ['%D'], summary: 'The name of the caller’s module, which is slow to find.' },
  v: { forms: ['%v'], summary: 'The version of the caller’s module, which is slow to find.' },
  P: { forms: ['%P'], summary: 'The level, in the JVM’s language.' },
  h: { forms: ['%h'], summary: 'The host name, up to its first dot.' },
  H: { forms: ['%H'], summary: 'The full host name. A number in braces keeps that many first segments.' },
  i: { forms: ['%i'], summary: 'The process id.' },
  N: { forms: ['%N'], summary: 'The process name.' },
  k: { forms: ['%k'], summary: 'The message’s key in its resource bundle.' },
  r: { forms: ['%r'], summary: 'The milliseconds since the pattern was set.' },
  z: { forms: ['%z{UTC}'], summary: 'Prints nothing, and sets the time zone of each %d after it.' },
  '#': { forms: ['%#{name}'], summary: 'The system property in braces. A default may follow a colon.' },
  $: { forms: [], summary: 'The system property in braces, as %# does. In a file it is written %$$.' },
  '%': { forms: ['%%'], summary: 'A percent sign.' },
} as const;

export type Letter = keyof typeof LETTERS;

export function isLetter(text: string): text is Letter {
  return Object.hasOwn(LETTERS, text);
}
