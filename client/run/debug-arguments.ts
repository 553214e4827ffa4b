/**
 * Adds options to the user's `java.debug.settings.vmArgs`, which the Java debugger drops when a launch has its own.
 * Ours come last, so that they win.
 */
export function mergeVmArgs(setting: string, options: readonly string[], platform: NodeJS.Platform): string {
  return [setting.trim(), joinForDebugger(options, platform)].filter((part) => part !== '').join(' ');
}

/** The debugger splits a line itself, with no shell: by the C runtime's rules on Windows, and with `\` escapes elsewhere. */
export function joinForDebugger(words: readonly string[], platform: NodeJS.Platform): string {
  const escape = (word: string): string =>
    platform === 'win32'
      ? word.replace(/(\\*)("|$)/g, (_, slashes: string, quote: string) => slashes + slashes + (quote && '\\"'))
      : word.replace(/["\\]/g, '\\$&');
  return words.map((word) => (/^[^\s"'\\]+$/.test(word) ? word : `"${escape(word)}"`)).join(' ');
}
