import { expect, test } from 'vitest';
import { LANGUAGES } from '../../compiler/tools.js';
import { KINDS } from '../../playground/languages/index.js';
import { renderTutorial } from '../../playground/tutorial-plugin.js';
import { TASKS } from '../../playground/worker/tasks.js';
import { textsOf, workOf } from './support.js';

const AROUND = {
  '.tracery': (examples) => `{${examples.join()}}`,
  '.gmgen': (examples) => `{"key": "k", "templates": ["%met%"], "values": {${examples.join()}}}`,
};

test('each language has a guide, and a way to its catalogues if it has any', () => {
  const found = KINDS.map(({ extension, catalogueSetting }) => [extension, Boolean(catalogueSetting)]);
  expect(found.sort()).toEqual(
    LANGUAGES.map((each) => [each.extension, Boolean(each.optionsToExtract)]).sort(),
  );
});

test.each(KINDS)(
  "$title's starter and guide have no warning, and make texts",
  async ({ extension, starter, guide }) => {
    const examples = guide.map(([example]) => example);
    for (const text of [starter, AROUND[extension]?.(examples) ?? examples.join('\n')]) {
      const work = workOf({ [`a${extension}`]: text, 'items.csv': 'text\naxe' });
      expect((await TASKS.outline(work)).diagnostics).toEqual([]);
      expect((await textsOf(work))[0]).toMatch(/\w/);
    }
  },
);

test("the tutorial's own links work, and those to other pages name them", () => {
  expect(renderTutorial('## A `@deck`, too\n[up](#a-deck-too) [more](phrase.md#decks)')).toBe(
    '<h2 id="a-deck-too">A <code>@deck</code>, too</h2>\n<p><a href="#a-deck-too">up</a> more <small>(docs/phrase.md)</small></p>\n',
  );
});
