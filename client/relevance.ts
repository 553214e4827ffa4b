/** Tells cheaply whether the server is worth starting. In doubt it is, and the server decides. */
import { languages, workspace, type TextDocument } from 'vscode';
import { isCandidate } from './documents';

const TOOLS_OWN = [
  'application',
  'application-*',
  'bootstrap',
  'bootstrap-*',
  'build',
  'gradle',
  'gradle-wrapper',
  'junit-platform',
  'local',
  'log4j',
  'log4j2',
  'maven-wrapper',
  'microprofile-config',
  'pom',
  'sonar-project',
].map((name) => `**/${name}.properties`);
const TOOLS_FOLDERS = ['**/node_modules/**', '**/.mvn/**', '**/.gradle/**'];

const LOGGING_KEY = /^(?:java\.util\.logging\.|(?:[\w.]*\.)?(?:handlers|level)[ \t]*[=:])/m;

export function mayBeOurs(document: TextDocument): boolean {
  if (!isCandidate(document)) return false;
  const isToolsOwn = TOOLS_OWN.some((pattern) => languages.match({ pattern }, document) > 0);
  return !isToolsOwn || settingsNameFiles(document) || LOGGING_KEY.test(document.getText());
}

/** Without a properties file of ours, there is nothing to say about Java code. */
export async function workspaceMayHaveOurs(source: TextDocument): Promise<boolean> {
  const excluded = settingsNameFiles(source) ? TOOLS_FOLDERS : [...TOOLS_FOLDERS, ...TOOLS_OWN];
  return (await workspace.findFiles('**/*.properties', `{${excluded.join(',')}}`, 1)).length > 0;
}

function settingsNameFiles(scope: TextDocument): boolean {
  const files = workspace.getConfiguration('logwright', scope).get<object | null>('files');
  return Object.values(files ?? {}).some((kind) => kind !== 'ignore');
}
