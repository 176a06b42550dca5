import { byId } from './dom.js';

const NAMES = ['texts', 'chances', 'module'] as const;
const STEPS: Record<string, number> = { ArrowLeft: NAMES.length - 1, ArrowRight: 1 };

export type ViewName = (typeof NAMES)[number];

export function startTabs(onPick: (name: ViewName) => void): void {
  function pick(picked: ViewName): void {
    for (const name of NAMES) {
      byId(`${name}-tab`).ariaSelected = String(name === picked);
      byId(`${name}-tab`).tabIndex = name === picked ? 0 : -1;
      byId(`${name}-view`).hidden = name !== picked;
    }
    byId(`${picked}-tab`).focus();
    byId('output').dataset.view = picked;
    onPick(picked);
  }

  NAMES.forEach((name, index) => {
    byId(`${name}-tab`).onclick = () => pick(name);
    byId(`${name}-tab`).onkeydown = ({ key }) => {
      if (STEPS[key]) pick(NAMES[(index + STEPS[key]) % NAMES.length] as ViewName);
    };
  });
}
