/** What the active logging configuration makes of the loggers and log calls in a Java file. */
import { basename, resolve } from 'node:path';
import { CodeActionKind, MarkupKind, type CodeAction, type Hover, type InlayHint } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import type { ConfigurationFile } from '../../shared/analysis/analyse';
import { fateOf, setupFor, type Setup } from '../../shared/editing/java/fate';
import { describeSubject, subjectAt, type Links } from '../../shared/editing/java/hover';
import { callNear, meet } from '../../shared/editing/java/ranges';
import { silencedCalls } from '../../shared/editing/java/silenced-calls';
import { turnOn } from '../../shared/explain/turn-on';
import { prose } from '../../shared/editing/markdown';
import type { Position, Range } from '../../shared/protocol';
import type { Snapshot } from '../workspace/snapshot';
import type { JavaFile, Workspace } from '../workspace/workspace';
import { markup, workspaceEdit, type Context, type Feature } from './feature';
import { onRequest } from './requests';

interface JudgedFile {
  readonly candidates: readonly Snapshot[];
  readonly active: Snapshot;
  readonly isChosen: boolean;
  readonly file: ConfigurationFile;
  readonly setup: Setup;
}

export const javaFiles: Feature = ({ connection, workspace }) => {
  onRequest(connection, 'logwright/javaStatus', async ({ textDocument: { uri } }) => {
    const source = await workspace.javaFile(uri);
    const java = source && (await judge(workspace, source));
    if (!java) return null;
    const candidates = java.candidates.flatMap(({ uri, analysis }) =>
      analysis.kind === 'configuration' ? [{ uri, runtime: analysis.runtime.title }] : [],
    );
    return { active: java.active.uri, isChosen: java.isChosen, candidates };
  });
  onRequest(connection, 'logwright/setClassPath', ({ folder, entries }) => {
    // Java spells a folder's URI with a slash at its end.
    workspace.projects.setClassPath(resolve(URI.parse(folder).fsPath), entries);
    return Promise.resolve(null);
  });
  return {};
};

export async function loggingHover(
  { workspace, client }: Context,
  source: JavaFile,
  position: Position,
): Promise<Hover | null> {
  const java = await judge(workspace, source);
  const subject = java && subjectAt(source.facts, position);
  if (!subject) return null;
  const formats = client.textDocument?.hover?.contentFormat;
  const links = linksFor(java.active, formats?.includes(MarkupKind.Markdown) ?? false);
  return { contents: markup(describeSubject(java.setup, subject, links), formats), range: subject.range };
}

export async function silenceHints(
  { workspace }: Context,
  source: JavaFile,
  range: Range,
): Promise<InlayHint[] | null> {
  const { settings, facts, document } = source;
  const java = await judge(workspace, source);
  if (!java || settings.inlayHints === false) return null;
  const calls = facts.calls.filter(({ place }) => meet(range, { start: place.range.end, end: place.range.end }));
  return silencedCalls(java.setup, calls).map(({ call, reason }) => {
    const { end } = call.place.range;
    const next = { line: end.line, character: end.character + 1 };
    return {
      position: document.getText({ start: end, end: next }) === ';' ? next : end,
      label: 'silenced',
      tooltip: `With ${nameOf(java.active)}, ${reason}.`,
      paddingLeft: true,
    };
  });
}

/** Turns on the call at the start of the selection. */
export async function turnOnActions(
  { workspace, client }: Context,
  source: JavaFile,
  { start }: Range,
): Promise<CodeAction[]> {
  const java = await judge(workspace, source);
  if (!java?.active.isEditable) return [];
  const call = callNear(source.facts.calls, start);
  if (!call?.level || fateOf(java.setup, call.logger, call.api, call.level).is === 'passed') return [];
  return turnOn(java.file, call.logger, call.level).map(({ title, edits }) => ({
    title: `Turn on this call in ${nameOf(java.active)}: ${title}`,
    kind: CodeActionKind.QuickFix,
    edit: workspaceEdit(java.active, edits, client),
  }));
}

/** Undefined unless the file logs, and some configuration applies to it. */
export async function judge(workspace: Workspace, source: JavaFile): Promise<JudgedFile | undefined> {
  const { uri, facts, project, path, settings } = source;
  if (facts.loggers.length + facts.calls.length === 0) return undefined;
  const candidates = await workspace.configurationsFor(source);
  const chosen = (settings.activeConfigurations ?? [])
    .map((wanted) => URI.file(resolve(workspace.editor.rootOf(uri) ?? '', wanted)).fsPath)
    .map((wanted) => candidates.find((candidate) => URI.parse(candidate.uri).fsPath === wanted))
    .find((candidate) => candidate !== undefined);
  const active = chosen ?? candidates[0];
  if (active?.analysis.kind !== 'configuration') return undefined;
  const file = active.analysis;
  const setup = setupFor(file.configuration, project, path);
  return { candidates, active, isChosen: chosen !== undefined, file, setup };
}

function linksFor(configuration: Snapshot, canLink: boolean): Links {
  const link = (label: string, uri: string, line: number): string =>
    canLink ? `[${prose(label)}](${URI.parse(uri).toString()}#L${line})` : prose(label);
  const toLine = (name: string, uri: string, line: number): string => link(`${name}:${line + 1}`, uri, line + 1);
  const name = nameOf(configuration);
  return {
    toConfiguration: link(name, configuration.uri, 1),
    toEntry: ({ start }) => toLine(name, configuration.uri, configuration.positionAt(start).line),
    toCode: ({ path, range }) => toLine(basename(path), URI.file(path).toString(), range.start.line),
  };
}

function nameOf({ options }: Snapshot): string {
  return basename(options.path);
}
