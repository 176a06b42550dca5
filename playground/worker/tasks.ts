import type { Model, Observed } from '../../compiler/tools.js';
import {
  fieldsRead,
  figure,
  instantiate,
  isError,
  observe,
  parseOrNothing,
  positionOf,
  print,
} from '../../compiler/tools.js';
import { seeded } from '../../runtime/seeded.js';
import type { Work } from '../work/work.js';
import { CATALOGUE_TASKS, updatesOf } from './catalogues.js';
import { describeField, readContext } from './context.js';
import { defaultOf, openWork, startsOf } from './open-work.js';
import { languageOfText } from './other-language.js';
import type { Outline, Piece, Problem, Sample, Tasks } from './protocol.js';
import { unpack } from './unpack.js';

const TEXT_COUNT = 12;
const MAX_STEPS = 1_000_000;
const SHOWN_LENGTH = 4000;
/** A trace holds every use of a rule, which could fill the memory. */
const TRACED_USES = 100_000;
const TEXTS_MS = 1000;
const LISTED_CHARACTERS = 100_000_000;

type Generate = (context: object, options: object) => string;

export const TASKS: Tasks = {
  ...CATALOGUE_TASKS,
  unpack,

  async outline(work) {
    const { module, running, ownStart } = await openWork(work);
    const diagnostics = problemsOf(module);
    if (diagnostics.some(isError)) return { diagnostics, ...otherLanguageOf(module) };
    const entry = defaultOf(running)?.entry;
    const others = startsOf(module.exports).filter((name) => name !== ownStart);
    const locales = (work.files.length > 1 && module.details?.().locales) || [];
    const choices = {
      starts: [
        { value: '', label: ownStart ?? 'main pattern' },
        ...others.map((name) => ({ value: name, label: name })),
      ],
      locales: locales.map(({ id, name }) => ({ value: id, label: name || id })),
      fields: entry ? fieldsRead(entry).map(describeField) : [],
    };
    return { diagnostics, choices, behind: updatesOf(module).map(({ name }) => name) };
  },

  /** The calls share a stream and a memory, so these are the texts of `phrasemill sample --seed`. */
  async texts(work) {
    const { model, generate, context, locale } = await prepare(work);
    const { stretches } = observe(model);
    const stream = seeded(work.seed);
    const memory = {};
    const samples: Sample[] = [];
    const begun = performance.now();
    do {
      const memoryBefore = structuredClone(memory);
      const drawn: number[] = [];
      const random = (): number => drawn[drawn.push(stream()) - 1] as number;
      try {
        const text = generate(context, { random, locale, memory, maxSteps: MAX_STEPS });
        const again = drawn.values();
        const replay = { context, locale, memory: memoryBefore, random: () => again.next().value ?? 0 };
        samples.push({
          pieces: explain(text, () => stretches({ ...replay, mostUses: TRACED_USES })),
        });
        // A call that draws nothing always gives the same text.
        if (drawn.length === 0) break;
      } catch (error) {
        samples.push({ problem: (error as Error).message });
      }
    } while (samples.length < TEXT_COUNT && performance.now() - begun < TEXTS_MS);
    const problems = samples.filter((each) => 'problem' in each);
    if (problems.length === samples.length) throw new Error(problems[0]?.problem);
    return samples;
  },

  async chances(work, ways) {
    const { model, generate, context, locale } = await prepare(work);
    let length = 0;
    try {
      length = generate(context, { random: seeded(work.seed), locale, maxSteps: MAX_STEPS }).length;
    } catch {
      // The listing tells how often a call fails.
    }
    const limit = Math.min(ways, Math.ceil(LISTED_CHARACTERS / (length + 1)));
    const listing = observe(model).enumerate({ context, locale, limit });
    const texts = listing.texts.map(({ text, chance }) => ({
      text: cut(text),
      chance,
      length: lengthOf(text),
    }));
    return { ...listing, texts };
  },

  async module(work, format) {
    const { code } = print((await openWork(work)).module, { format });
    const blob = new Blob([code]);
    const gzipped = await new Response(
      blob.stream().pipeThrough(new CompressionStream('gzip')),
    ).arrayBuffer();
    const filename = `${work.files[0].name.split('/').at(-1)}.${format === 'ts' ? 'ts' : 'js'}`;
    return { filename, code, bytes: blob.size, gzipped: gzipped.byteLength };
  },
};

function problemsOf({ diagnostics, states = [] }: Model): Problem[] {
  const byPlace = new Map(
    states.map(({ place, context }) => {
      const { line, column } = positionOf(place);
      return [`${place.file.filename}:${line}:${column}`, context];
    }),
  );
  return diagnostics.map((each) => {
    const context = each.code === 'no-option' && byPlace.get(`${each.filename}:${each.line}:${each.column}`);
    return context && Object.keys(context).length > 0 ? { ...each, context } : each;
  });
}

function otherLanguageOf({ files, language }: Model): Pick<Outline, 'otherLanguage'> {
  const text = files[0]?.text ?? '';
  const other = languageOfText(text);
  // In a language of JSON, a text that cannot be read is only a slip.
  if (!other || other === language || (language.claimsJson && parseOrNothing(text) === undefined)) return {};
  return { otherLanguage: { title: other.title, extension: other.extension } };
}

/** In code points, as `phrasemill list` counts. */
function lengthOf(text: string): number {
  return text.length - (text.match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0);
}

async function prepare(
  work: Work,
): Promise<{ model: Model; generate: Generate; context: object; locale?: string }> {
  const model = (await openWork(work)).running;
  const start = defaultOf(model);
  if (!start) throw new Error('There is no rule to start from yet.');
  const context = readContext(fieldsRead(start.entry), work.context);
  return { model, generate: instantiate(model, 'default'), context, locale: work.locale || undefined };
}

function explain(text: string, trace: Observed['stretches']): Piece[] {
  if (text.length > SHOWN_LENGTH) return [{ text: cut(text) }];
  try {
    return trace().map(
      ({ offset, end, rule, isInner, spot: [filename, line, column, endLine, endColumn] }) => ({
        text: text.slice(offset, end),
        from: { rule, isInner, filename, line, column, endLine, endColumn },
      }),
    );
  } catch {
    // The call gave a text, so only its trace can be too large or too deep.
    return [{ text }];
  }
}

function cut(text: string): string {
  if (text.length <= SHOWN_LENGTH) return text;
  return `${text.slice(0, SHOWN_LENGTH)}… (${figure(text.length)} characters in all)`;
}
