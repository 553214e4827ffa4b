import type { DeliveryView, RemedyView, StepView, TextRun } from '../../../shared/protocol';
import type { PageState } from '../messages';
import { button, element, send } from './dom';
import { handlerMark } from './marks';

const DEEPEST = 3;

const EFFECTS: Readonly<Record<StepView['effect'], readonly [sign: string, name: string]>> = {
  passes: ['✓', 'Passes'],
  stops: ['✕', 'Stops'],
  holds: ['‖', 'Holds'],
  unknown: ['?', 'Unknown'],
  none: ['→', 'Then'],
};

export function drawExplanation({ explanation, grid, revision, caveats }: PageState): HTMLElement[] {
  if (!explanation) return [];
  const { steps, deliveries, remedies } = explanation;
  const section = (title: string, tag: 'ol' | 'ul', items: readonly HTMLElement[]): HTMLElement[] =>
    items.length > 0 ? [element('h3', {}, [title]), element(tag, {}, items)] : [];
  return [
    ...section(
      'Decisions',
      'ol',
      steps.map((step, index) => drawStep(step, revision, index)),
    ),
    ...section(
      'Output',
      'ul',
      deliveries.map((delivery) => drawDelivery(delivery, grid?.handlers ?? [])),
    ),
    ...section(
      'Remedies',
      'ul',
      remedies.map((remedy, index) => drawRemedy(remedy, revision, index)),
    ),
    ...section(
      'Notes',
      'ul',
      caveats.map((caveat) => element('li', { class: 'aside' }, [caveat])),
    ),
  ];
}

function drawStep({ message, effect, depth, range }: StepView, revision: number, index: number): HTMLElement {
  const [sign, name] = EFFECTS[effect];
  return element('li', { class: `step ${effect} depth-${Math.min(depth, DEEPEST)}` }, [
    element('span', { class: 'sign', role: 'img', 'aria-label': name }, [sign]),
    element('span', { class: 'message' }, [message]),
    range &&
      button({ id: `step-${index}`, class: 'link' }, `line ${range.start.line + 1}`, () =>
        send({ type: 'reveal', revision, index }),
      ),
  ]);
}

function drawDelivery({ handler, output, dependsOn, files }: DeliveryView, handlers: readonly string[]): HTMLElement {
  const index = handlers.indexOf(handler);
  return element('li', { class: 'card' }, [
    element('h4', {}, [index >= 0 && handlerMark(index), handler]),
    output && element('pre', {}, output.map(drawRun)),
    dependsOn && element('p', { class: 'aside' }, [`This depends on ${dependsOn}.`]),
    files && element('p', { class: 'aside' }, [files]),
  ]);
}

function drawRun({ text, colour, isBold }: TextRun): HTMLElement {
  return element(isBold ? 'b' : 'span', colour === undefined ? {} : { class: `ansi-${colour}` }, [text]);
}

function drawRemedy({ title, sideEffects }: RemedyView, revision: number, index: number): HTMLElement {
  return element('li', { class: 'card remedy' }, [
    element('div', {}, [
      element('h4', {}, [title]),
      ...sideEffects.map((effect) => element('p', { class: 'aside' }, [effect])),
    ]),
    button({ id: `remedy-${index}`, 'aria-label': `Apply: ${title}` }, 'Apply', () =>
      send({ type: 'apply', revision, index }),
    ),
  ]);
}
