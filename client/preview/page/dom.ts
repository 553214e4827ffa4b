import type { PageMessage } from '../messages';

type Child = Node | string | false | null | undefined;

const host = acquireVsCodeApi();

export function send(message: PageMessage): void {
  host.postMessage(message);
}

/** Strings become text nodes, so nothing that a user wrote is ever parsed as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  children: readonly Child[] = [],
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  for (const child of children) if (child) made.append(child);
  return made;
}

export function button(attributes: Readonly<Record<string, string>>, label: string, onClick: () => void): HTMLElement {
  const made = element('button', { type: 'button', ...attributes }, [label]);
  made.addEventListener('click', onClick);
  return made;
}

/** Replaces what a container shows. The focus passes to the new element with the same id. */
export function redraw(container: HTMLElement, children: readonly Child[]): void {
  const focused = document.hasFocus() && container.contains(document.activeElement) ? document.activeElement?.id : '';
  container.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}
