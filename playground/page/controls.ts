// The seed, the start rule, the locale and the context.
import type { Work } from '../work/work.js';
import type { Choice, ContextField, Outline } from '../worker/protocol.js';
import { byId, element } from './dom.js';

const MOST_FIELDS = 500;
/** More than these are folded away, to leave room for the texts. */
const OPEN_FIELDS = 4;

export class Controls {
  readonly #seed = byId<HTMLInputElement>('seed');
  readonly #start = byId<HTMLSelectElement>('start');
  readonly #locale = byId<HTMLSelectElement>('locale');
  #shown = '';

  constructor(
    private readonly current: () => Work,
    private readonly change: (changes: Partial<Work>) => void,
  ) {
    this.#seed.oninput = () => change({ seed: this.#seed.value });
    this.#start.onchange = () => change({ start: this.#start.value });
    this.#locale.onchange = () => change({ locale: this.#locale.value });
    byId('reroll').onclick = () => this.reroll();
    byId('context-toggle').onclick = () => {
      byId('context-toggle').ariaExpanded = String(byId('context').hidden);
      byId('context').hidden = !byId('context').hidden;
    };
  }

  reroll(): void {
    this.#seed.value = String(Math.floor(Math.random() * 1e6));
    this.change({ seed: this.#seed.value });
  }

  reset(): void {
    this.#seed.value = this.current().seed;
    this.#shown = '';
    this.show({ starts: [], locales: [], fields: [] });
  }

  /** Puts these values in their fields. */
  setContext(values: Work['context']): void {
    this.change({ context: { ...this.current().context, ...values } });
    byId('context-toggle').ariaExpanded = 'true';
    this.#shown = '';
  }

  show(choices: NonNullable<Outline['choices']>): void {
    // Drawing again would take the focus from a field that is being typed in.
    const key = JSON.stringify(choices);
    const { start, locale, context } = this.current();
    if (key === this.#shown) return;
    this.#shown = key;
    fill(this.#start, choices.starts, start);
    fill(this.#locale, choices.locales, locale);
    byId('locale-field').hidden = choices.locales.length < 2;
    const fields = choices.fields.slice(0, MOST_FIELDS).map((field) => {
      const { name } = field;
      const input = inputFor(field, Object.hasOwn(context, name) ? (context[name] as string) : '');
      input.oninput = () => this.change({ context: { ...this.current().context, [name]: input.value } });
      return element('label', { class: 'field key' }, element('span', {}, name), input);
    });
    const isFolded = fields.length > OPEN_FIELDS;
    const toggle = byId('context-toggle');
    toggle.hidden = !isFolded;
    toggle.textContent = `${fields.length} context keys`;
    byId('context').hidden = isFolded && toggle.ariaExpanded !== 'true';
    byId('context').replaceChildren(...fields);
  }
}

function inputFor(
  { standIn, isJson, state }: ContextField,
  value: string,
): HTMLInputElement | HTMLSelectElement {
  if (state === 'number') return element('input', { type: 'number', step: 'any', value, placeholder: 'any' });
  if (state) {
    const menu = element('select');
    const options = [...new Set(state)].filter(Boolean).map((each) => ({ value: each, label: each }));
    fill(menu, [{ value: '', label: 'any' }, ...options], value);
    return menu;
  }
  return element('input', {
    value,
    placeholder: standIn ?? (isJson ? 'JSON' : 'not set'),
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
  });
}

function fill(select: HTMLSelectElement, choices: Choice[], chosen: string): void {
  select.replaceChildren();
  for (const { value, label } of choices) select.add(new Option(label, value, false, value === chosen));
}
