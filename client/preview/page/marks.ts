import { element } from './dom';

const HUES = 5;
const LETTERS = 26;

/** A handler's letter, which tells it apart where its colour cannot. */
export function handlerMark(index: number, suffix = ''): HTMLElement {
  const name = index < LETTERS ? String.fromCharCode('A'.charCodeAt(0) + index) : String(index + 1);
  return element('span', { class: `mark hue-${index % HUES}`, 'aria-hidden': 'true' }, [name + suffix]);
}
