// Keeps the shown view in step with the work.
import { byId } from '../page/dom.js';
import { type Remedies, showProblems } from '../page/problems.js';
import { startTabs, type ViewName } from '../page/tabs.js';
import type { Work } from '../work/work.js';
import type { Outline, Tasks } from '../worker/protocol.js';
import { Runner } from '../worker/runner.js';
import { chancesView } from './chances.js';
import { moduleView } from './module.js';
import { textsView } from './texts.js';
import type { View } from './view.js';

const SECONDS = 5;
const CHARACTERS_IN_SECOND = 200_000;

const NO_OUTLINE: Outline = { diagnostics: [] };

interface Surroundings extends Remedies {
  startWorker(): Worker;
  current(): Work;
  offer(choices: NonNullable<Outline['choices']>, behind: string[]): void;
}

export class Output {
  readonly #runner: Runner<Tasks>;
  readonly #views: Record<ViewName, View>;
  #shown: ViewName = 'texts';
  #isRunning = false;
  #isOutdated = false;

  constructor(private readonly around: Surroundings) {
    const refresh = (): void => void this.refresh();
    this.#runner = new Runner(around.startWorker);
    this.#views = {
      texts: textsView(around.select),
      chances: chancesView(refresh),
      module: moduleView(refresh),
    };
    // Not every browser lets the keyboard scroll what holds nothing to focus.
    for (const result of document.querySelectorAll<HTMLElement>('.result')) result.tabIndex = 0;
    startTabs((name) => {
      this.#shown = name;
      refresh();
    });
  }

  clear(): void {
    for (const view of Object.values(this.#views)) view.clear();
    showProblems(NO_OUTLINE, '', this.around);
  }

  async refresh(): Promise<void> {
    this.#isOutdated = true;
    if (this.#isRunning) return this.#runner.abandon();
    this.#isRunning = true;
    byId('output').ariaBusy = 'true';
    while (this.#isOutdated) {
      this.#isOutdated = false;
      await this.#run(this.around.current());
    }
    this.#isRunning = false;
    byId('output').ariaBusy = 'false';
  }

  async #run(work: Work): Promise<void> {
    const length = work.files.reduce((sum, { text }) => sum + text.length, 0);
    const seconds = SECONDS + Math.floor(length / CHARACTERS_IN_SECOND);
    let outline = NO_OUTLINE;
    let draw: (() => void) | undefined;
    let failure = '';
    try {
      outline = await this.#runner.run(seconds, 'outline', work);
      if (this.#isOutdated) return;
      if (outline.choices) {
        this.around.offer(outline.choices, outline.behind ?? []);
        draw = await this.#views[this.#shown].prepare(this.#runner, seconds, work);
      }
    } catch (error) {
      failure = (error as Error).message;
    }
    if (this.#isOutdated) return;
    draw?.();
    showProblems(outline, failure, this.around);
    byId('output').classList.toggle('stale', !draw);
  }
}
