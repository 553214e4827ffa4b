declare function acquireVsCodeApi(): { postMessage(message: unknown): void };

/** The build bundles style sheets into one file beside the script. */
declare module '*.css';
