// "Add a language", and the offer to bring the catalogues up to date.
import { kindOf } from '../languages/index.js';
import { type Work, withFiles } from '../work/work.js';
import type { Span, Tasks } from '../worker/protocol.js';
import type { Runner } from '../worker/runner.js';
import type { Desk } from './desk.js';
import { byId, count } from './dom.js';
import { findLocale, suggestedLocales } from './locale-names.js';
import { tell, warn } from './notices.js';

const SECONDS = 30;

export class Translating {
  readonly #field = byId<HTMLInputElement>('language-name');

  constructor(
    private readonly desk: Desk,
    private readonly runner: Runner<Tasks>,
    private readonly select: (span: Span) => void,
  ) {
    const field = this.#field;
    byId('add-language').onclick = () => {
      byId('language-names').replaceChildren(...suggestedLocales().map(({ name }) => new Option(name)));
      field.value = '';
      field.setCustomValidity('');
      byId<HTMLDialogElement>('language-dialog').showModal();
    };
    field.oninput = () =>
      field.setCustomValidity(
        findLocale(field.value) ? '' : 'Type a name such as German, or a code such as pt-BR.',
      );
    byId('language-form').onsubmit = () => this.#attempt((work) => this.#add(work));
    byId('update-languages').onclick = () => this.#attempt((work) => this.#update(work));
  }

  draw(): void {
    byId('languages').hidden = !kindOf(this.desk.work().files[0].name)?.catalogueSetting;
  }

  /** Given the catalogues that are behind the grammar. */
  offer(behind: string[]): void {
    byId('update-languages').hidden = behind.length === 0;
    byId('update-languages').title = `Behind the grammar: ${behind.join(', ')}`;
  }

  /** A step works out new files, and gives what then has to be done. */
  async #attempt(step: (work: Work) => Promise<() => void>): Promise<void> {
    const work = this.desk.work();
    try {
      const finish = await step(work);
      if (this.desk.work().files !== work.files)
        throw new Error('The files have changed meanwhile. Try again.');
      warn('');
      finish();
    } catch (error) {
      warn((error as Error).message);
    }
  }

  async #add(work: Work): Promise<() => void> {
    const locale = findLocale(this.#field.value) as { id: string; name: string };
    const setting = kindOf(work.files[0].name)?.catalogueSetting as string;
    const files = await this.runner.run(SECONDS, 'addLocale', work, locale, setting);
    return () => {
      this.desk.change({ files: withFiles(work.files, files), locale: locale.id });
      const [{ name, text }] = files;
      // The first is the header's.
      const [, line] = text.split('\n').flatMap((each, index) => (each === 'msgstr ""' ? index + 1 : []));
      const column = 'msgstr "'.length + 1;
      this.select({ filename: name, line: line ?? 1, column, endLine: line ?? 1, endColumn: column });
    };
  }

  async #update(work: Work): Promise<() => void> {
    const updates = await this.runner.run(SECONDS, 'updateLocales', work);
    return () => {
      this.desk.change({
        files: withFiles(
          work.files,
          updates.map(({ name, text }) => ({ name, text })),
        ),
      });
      if (updates[0]) this.desk.show(updates[0].name);
      const news = updates.map(({ name, added, changed, removed }) => {
        const amounts = Object.entries({ new: added, changed, removed }).filter(([, amount]) => amount > 0);
        return `${name}: ${amounts.map(([kind, amount]) => count(amount, `${kind} rule`)).join(', ')}.`;
      });
      if (updates.some(({ changed }) => changed > 0))
        news.push(
          'A changed rule keeps its old translation. Mend that, and delete the line “#, fuzzy” above it.',
        );
      tell(news.join(' '));
    };
  }
}
