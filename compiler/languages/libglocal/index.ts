import type { Program } from '../../emit/module.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Job } from '../language.js';
import { reportUnknownStart } from '../report-unknown-start.js';
import { buildCatalog } from './catalog/build-catalog.js';
import { describeLocales } from './catalog/describe-locales.js';
import type { Catalog } from './catalog/model.js';
import { nameResolver, reportUnknownAliases } from './catalog/resolve-name.js';
import { checkCalls } from './lower/check-calls.js';
import { DynamicTargets } from './lower/dynamic-targets.js';
import {
  declareMessage,
  defineMessage,
  type Entrance,
  exportLookup,
  exportMessage,
  shortId,
} from './lower/exports.js';
import { RuleSets } from './lower/math-rules.js';
import { localeMatchers, lowerMessage } from './lower/message.js';
import type { Lowering } from './lower/scope.js';
import { spanForm } from './lower/span-form.js';
import type { LibglocalOptions } from './options.js';
import { gatherFiles } from './read/gather-files.js';
import { glance, isTranslation } from './read/glance.js';
import { readLangFile } from './read/lang-file.js';

export function isCompanion(file: SourceFile): boolean {
  return isTranslation(glance(file));
}

export function compile(job: Job<LibglocalOptions>): Program | undefined {
  const { reporter } = job;
  const base = readLangFile(job.sources[0], reporter);
  if (!base) return undefined;
  if (!base.isBase) {
    const message = `This file is a translation. Use the base file of ${base.moduleLine.name} (the one that starts with base lang), which brings its translations along.`;
    reporter.error('not-a-base', base.langPlace, message);
    return undefined;
  }

  const catalog = buildCatalog(base, gatherFiles(base, job), reporter);
  reportUnknownAliases(catalog, reporter);
  const entrances = lower(catalog, job).filter(({ message }) => message.visibility === 'public');
  const own = entrances.filter(({ message }) => message.original.file === base);
  const start = findStart(own, job);
  if (reporter.errorCount > 0) return undefined;
  return {
    exports: [
      ...own.map((entrance) => exportMessage(entrance)),
      start ? exportMessage(start, 'default') : exportLookup(entrances),
    ],
    details: () => ({ locales: describeLocales(catalog) }),
  };
}

function lower(catalog: Catalog, { options = {}, reporter }: Job<LibglocalOptions>): Entrance[] {
  const spans = spanForm(options);
  const lowering: Lowering = {
    catalog,
    reporter,
    resolve: nameResolver(catalog, reporter),
    spans,
    ruleSets: new RuleSets(),
    dynamic: new DynamicTargets(catalog),
    functions: new Map(
      catalog.messages.map((message) => [message, declareMessage(message, catalog, spans !== undefined)]),
    ),
    calls: new Map(),
  };
  const locales = localeMatchers();
  const entrances = catalog.messages.map((message) =>
    defineMessage(message, lowerMessage(message, locales, lowering), lowering),
  );
  lowering.dynamic.finish(lowering.functions, checkCalls(lowering));
  return entrances;
}

/** `start` is the name of an export, or a full id. */
function findStart(own: readonly Entrance[], job: Job<unknown>): Entrance | undefined {
  const { start } = job;
  if (start === undefined) return undefined;
  const names = own.map(({ message }) => shortId(message));
  const found = own[names.indexOf(start)] ?? own.find(({ message }) => message.id === start);
  if (!found) reportUnknownStart(job, 'public message', names);
  return found;
}
