import { button, byId, element } from './dom.js';

export type Action = [label: string, act: () => void];

let timer: ReturnType<typeof setTimeout> | undefined;

/** Stays until it is closed. An empty message closes it. */
export function warn(message: string): void {
  byId('warning-text').textContent = message;
  byId('warning').hidden = !message;
}

const shown = new Map<string, HTMLElement>();

/** Shows one message for a subject, above the panes, with what can be done about it. An empty one takes it away. */
export function notify(subject: string, message: string, ...actions: Action[]): void {
  const key = JSON.stringify([message, actions]);
  const earlier = shown.get(subject);
  // A screen reader would read the same message out again, and one that was closed would come back.
  if (earlier?.dataset.key === key) return;
  earlier?.remove();
  shown.delete(subject);
  if (!message) return;
  const click = (): void => notice.remove();
  const notice = element(
    'div',
    { class: 'notice', 'data-key': key },
    element('span', {}, message),
    ...actions.map(([label, act]) => button(label, act)),
    element('button', { class: 'icon', 'aria-label': 'Close the message', click }, '×'),
  );
  shown.set(subject, notice);
  byId('notices').append(notice);
}

/** As `notify`, for the answer to something that the reader did, which shows each time. */
export function tell(message: string, ...actions: Action[]): void {
  notify('answer', '');
  notify('answer', message, ...actions);
}

export function clearNotices(): void {
  warn('');
  shown.clear();
  byId('notices').replaceChildren();
}

export function toast(message: string): void {
  byId('toast').textContent = message;
  clearTimeout(timer);
  timer = setTimeout(() => byId('toast').replaceChildren(), 2500);
}

export async function copy(text: string, what: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    toast(`Copied the ${what}`);
    return true;
  } catch {
    warn(`This browser would not let the page copy the ${what}.`);
    return false;
  }
}

byId('warning-close').onclick = () => warn('');
