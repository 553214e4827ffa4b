import {
  BUNDLE_ENCODINGS,
  SEVERITIES,
  WRAPPER_FORMATTINGS,
  type BundleWrapper,
  type Settings,
} from '../../shared/protocol';

export const SECTION = 'logwright';

/** As long as a path can be. The matcher throws on much longer ones. */
const LONGEST_GLOB = 4096;

const RULE_SETTINGS = [...SEVERITIES, 'off'] as const;

/** The usable part of whatever a client sent. Users type settings, and not every editor checks them. */
export function settingsFrom(sent: unknown): Settings {
  const { files, rules, runtimeVersions, systemProperties, classPath, activeConfigurations, inlayHints, java } =
    fieldsOf(sent);
  const { bundleEncoding, bundleWrappers } = fieldsOf(sent);
  const { home } = fieldsOf(java);
  return {
    files: recordOf(files, (value, glob) =>
      typeof value === 'string' && glob.length <= LONGEST_GLOB ? value : undefined,
    ),
    rules: recordOf(rules, (value) => RULE_SETTINGS.find((choice) => choice === value)),
    runtimeVersions: recordOf(runtimeVersions, (value) =>
      isScalar(value) && Number(value) > 0 ? Number(value) : undefined,
    ),
    systemProperties: recordOf(systemProperties, (value) => (isScalar(value) ? String(value) : undefined)),
    classPath: Array.isArray(classPath) ? classPath.filter((entry) => typeof entry === 'string') : [],
    activeConfigurations: [activeConfigurations].flat().filter((path) => typeof path === 'string'),
    bundleEncoding: BUNDLE_ENCODINGS.find((choice) => choice === bundleEncoding),
    bundleWrappers: [bundleWrappers].flat().flatMap(wrappersFrom),
    inlayHints: inlayHints !== false,
    java: typeof home === 'string' ? { home } : {},
  };
}

/** The settings in a message that may hold them bare or under the section's name. */
export function sectionOf(sent: unknown): Settings {
  return settingsFrom(fieldsOf(sent)[SECTION] ?? sent);
}

function wrappersFrom(sent: unknown): BundleWrapper[] {
  const { method, bundle, keyArgument, formatting } = fieldsOf(sent);
  if (typeof method !== 'string') return [];
  const isPosition = typeof keyArgument === 'number' && Number.isInteger(keyArgument) && keyArgument >= 0;
  return [
    {
      method,
      bundle: typeof bundle === 'string' ? bundle : undefined,
      keyArgument: isPosition ? keyArgument : undefined,
      formatting: WRAPPER_FORMATTINGS.find((choice) => choice === formatting),
    },
  ];
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Record<string, unknown>) : {};
}

function isScalar(value: unknown): value is string | number | boolean {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

function recordOf<Value>(
  sent: unknown,
  accept: (value: unknown, key: string) => Value | undefined,
): Record<string, Value> {
  const entries = Object.entries(fieldsOf(sent)).map(([key, value]) => [key, accept(value, key)] as const);
  return Object.fromEntries(entries.filter((entry): entry is [string, Value] => entry[1] !== undefined));
}
