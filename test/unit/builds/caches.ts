/** Makes up poms, and the caches of a user who has built with them. */
import { basename } from 'node:path';
import { vi } from 'vitest';

const tag = (name: string, content?: string) => (content ? `<${name}>${content}</${name}>` : '');

/** From `group:artifact:version:scope`, of which any part may be empty. */
export function coordinates(notation: string) {
  const parts = notation.split(':');
  return ['groupId', 'artifactId', 'version', 'scope'].map((name, index) => tag(name, parts[index])).join('');
}

/** Each is a notation, which more XML may follow after a space. */
export function needs(...dependencies: string[]) {
  const elements = dependencies.map((each) => tag('dependency', each.replace(/^\S+/, coordinates)));
  return tag('dependencies', elements.join(''));
}

export const manages = (...dependencies: string[]) => tag('dependencyManagement', needs(...dependencies));
export const parent = (notation: string) => tag('parent', coordinates(notation));
export const pom = (notation: string, ...parts: string[]) => tag('project', coordinates(notation) + parts.join(''));

/** The pom and an empty jar of each artifact, laid out as Maven or Gradle does. */
export function cached(artifacts: Record<string, string>, root = '.m2/repository') {
  const files = Object.entries(artifacts).flatMap(([notation, body]) => {
    const [group, artifact, version] = notation.split(':');
    const path = (extension: string) =>
      root.startsWith('.gradle')
        ? `${root}/${group}/${artifact}/${version}/hash-of-${extension}/${artifact}-${version}.${extension}`
        : `${root}/${group.replaceAll('.', '/')}/${artifact}/${version}/${artifact}-${version}.${extension}`;
    return [
      [path('pom'), pom(notation, body)],
      [path('jar'), 'PK\x05\x06'.padEnd(22, '\0')],
    ];
  });
  return Object.fromEntries(files);
}

export function useHome(folder: string) {
  vi.stubEnv('HOME', folder);
  vi.stubEnv('USERPROFILE', folder);
  vi.stubEnv('GRADLE_USER_HOME', undefined);
  return folder;
}

export function summaryOf({ dependencies }) {
  return dependencies.map(
    ({ artifact, jar, isTest }) => `${jar ? basename(jar, '.jar') : `${artifact}?`}${isTest ? ' (test)' : ''}`,
  );
}
