/** Java's English abbreviations of time zones, by their full names. Intl itself abbreviates only the American ones. */

/** A region, and its abbreviations in winter and in summer. */
const REGIONS: readonly (readonly [region: string, standard: string, daylight?: string])[] = [
  ['Alaska', 'AKST', 'AKDT'],
  ['Atlantic', 'AST', 'ADT'],
  ['Australian Central', 'ACST', 'ACDT'],
  ['Australian Eastern', 'AEST', 'AEDT'],
  ['Australian Western', 'AWST'],
  ['Central', 'CST', 'CDT'],
  ['Central Africa', 'CAT'],
  ['Central European', 'CET', 'CEST'],
  ['China', 'CST'],
  ['East Africa', 'EAT'],
  ['Eastern', 'EST', 'EDT'],
  ['Eastern European', 'EET', 'EEST'],
  ['Hong Kong', 'HKT'],
  ['India', 'IST'],
  ['Israel', 'IST', 'IDT'],
  ['Japan', 'JST'],
  ['Korean', 'KST'],
  ['Moscow', 'MSK'],
  ['Mountain', 'MST', 'MDT'],
  ['New Zealand', 'NZST', 'NZDT'],
  ['Newfoundland', 'NST', 'NDT'],
  ['Pacific', 'PST', 'PDT'],
  ['Pakistan', 'PKT'],
  ['South Africa', 'SAST'],
  ['West Africa', 'WAT'],
  ['Western European', 'WET', 'WEST'],
  ['Western Indonesia', 'WIB'],
];

const IRREGULAR = new Map([
  ['British Summer Time', 'BST'],
  ['Coordinated Universal Time', 'UTC'],
  ['Greenwich Mean Time', 'GMT'],
  ['Irish Standard Time', 'IST'],
]);

/** Zones whose full name misleads. */
const EXCEPTIONS = new Map([
  ['Africa/Windhoek', undefined],
  ['GMT', 'GMT'],
  ['Pacific/Honolulu', 'HST'],
]);

/** Undefined for the rest, on many of which the JDKs disagree. */
export function abbreviationOf(zoneId: string, fullName: string): string | undefined {
  if (EXCEPTIONS.has(zoneId)) return EXCEPTIONS.get(zoneId);
  const [, name, season] = /^(.+?)(?: Standard| (Daylight|Summer))? Time$/.exec(fullName) ?? [];
  const [, standard, daylight] = REGIONS.find(([region]) => region === name) ?? [];
  return IRREGULAR.get(fullName) ?? (season ? daylight : standard);
}
