import { compile, evaluate, type Source } from '../../compiler/index.js';
import { paraglideMessage } from '../support/paraglide.js';
import { peer } from '../support/peer.js';
import type { Row } from '../support/row.js';
import { ship } from '../support/ship.js';
import { against, median, timeCalls } from '../support/time.js';
import { words } from '../support/words.js';

type Inbox = { name: string; count: number };
type MessageFormat = new (locale: string) => { compile(message: string): (args: Inbox) => string };

const ARGUMENTS = '\n\t\t$name\n\t\t$count int';
const english = (noun: string): string =>
  `\${name} has \${count @one={\${1} new ${noun}} @={\${1} new ${noun}s}}.`;
const german = (noun: string): string =>
  `\${name} hat \${count @one={\${1} neue ${noun}} @={\${1} neue ${noun}en}}.`;

function langFile(locale: string, messages: string[]): Source & { source: string } {
  const header = locale === 'en_US' ? 'base lang en_US English' : `lang ${locale} Other\n@one =1`;
  return {
    filename: `${locale}.lang`,
    source: `${header}\nversion 1\nmessages app\n\t${messages.join('\n\t')}\n`,
  };
}

async function plural(): Promise<Row[]> {
  const base = langFile('en_US', [`inbox ${english('message')}${ARGUMENTS}`]);
  const inboxOf = async (files: Source[]): Promise<(args: Inbox, options?: object) => string> =>
    (await evaluate(files)).inbox as (args: Inbox) => string;
  const alone = await inboxOf([base]);
  const translated = await inboxOf([base, langFile('de_DE', [`inbox ${german('Nachricht')}`])]);

  const Peer = peer<MessageFormat>('@messageformat/core');
  const theirs = new Peer('en').compile(
    '{name} has {count, plural, one {# new message} other {# new messages}}.',
  );
  const theirGerman = new Peer('de').compile(
    '{name} hat {count, plural, one {# neue Nachricht} other {# neue Nachrichten}}.',
  );
  const paraglide = await paraglideMessage<Inbox>(
    '{name} has {count} new message.',
    '{name} has {count} new messages.',
  );
  const byHand = ({ name, count }: Inbox): string =>
    `${name} has ${count} new ${count === 1 ? 'message' : 'messages'}.`;

  const inputs = words(64, 'names').map((name, i) => ({ name, count: i % 16 }));
  const options = { locale: 'de-DE' };
  for (const input of inputs) {
    if (
      alone(input) !== theirs(input) ||
      alone(input) !== paraglide.message(input) ||
      translated(input, options) !== theirGerman(input)
    ) {
      throw new Error('The contenders do not make the same text.');
    }
  }
  let turn = 0;
  const next = (): Inbox => inputs[turn++ & 63] as Inbox;
  const times = timeCalls({
    ours: () => alone(next()),
    theirs: () => theirs(next()),
    ourGerman: () => translated(next(), options),
    theirGerman: () => theirGerman(next()),
    paraglide: () => paraglide.message(next()),
    byHand: () => byHand(next()),
  });
  const workload = 'libglocal: a name and a plural';
  const unit = '× as fast as @messageformat/core';
  return [
    {
      workload,
      value: times.theirs / times.ours,
      unit,
      atLeast: 8,
      detail: against(times.ours, times.theirs),
    },
    {
      workload: `${workload}, with the locale chosen in each call`,
      value: times.theirGerman / times.ourGerman,
      unit,
      detail: against(times.ourGerman, times.theirGerman),
    },
    {
      workload,
      value: times.paraglide / times.ours,
      unit: '× as fast as Paraglide JS',
      atLeast: 10,
      detail: against(times.ours, times.paraglide),
    },
    { workload: 'Paraglide JS: that message', value: paraglide.gzipped, unit: 'bytes minified and gzipped' },
    {
      workload,
      value: times.ours / times.byHand,
      unit: '× the time of hand-written code that checks nothing',
      detail: against(times.ours, times.byHand),
    },
  ];
}

/** A language with no math rules of its own has CLDR's, which a program would otherwise get from `Intl`. */
async function polishPlural(): Promise<Row> {
  const source = `base lang pl Polski\nversion 1\nmessages app
\tfiles \${count} \${count @one={plik} @few={pliki} @={plików}}\n\t\t$count int\n`;
  const files = (await evaluate({ filename: 'pl.lang', source })).files as (args: object) => string;
  const rules = new Intl.PluralRules('pl');
  const nouns: Record<string, string> = { one: 'plik', few: 'pliki', many: 'plików' };
  const byIntl = (count: number): string => `${count} ${nouns[rules.select(count)]}`;
  for (let count = 0; count < 128; count++)
    if (files({ count }) !== byIntl(count)) throw new Error('The contenders do not make the same text.');
  let turn = 0;
  const times = timeCalls({ ours: () => files({ count: turn++ & 127 }), intl: () => byIntl(turn++ & 127) });
  return {
    workload: 'libglocal: a Polish plural',
    value: times.intl / times.ours,
    unit: '× as fast as Intl.PluralRules',
    atLeast: 1,
    detail: against(times.ours, times.intl),
  };
}

async function sizes(): Promise<Row[]> {
  const nouns = words(1000, 'nouns');
  const base = langFile(
    'en_US',
    nouns.map((noun, i) => `m${i} ${english(noun)}${ARGUMENTS}`),
  );
  const translation = langFile(
    'de_DE',
    nouns.map((noun, i) => `m${i} ${german(noun)}`),
  );
  const files = { 'main.js': "export { m500 } from './en_US.lang';", [base.filename]: base.source };
  const alone = await ship(files);
  const translated = await ship({ ...files, [translation.filename]: translation.source });
  const workload = 'libglocal: one such message of 1,000';
  const unit = 'bytes minified and gzipped';
  return [
    { workload, value: alone.gzipped, unit, atMost: 500 },
    { workload: `${workload}, in two languages`, value: translated.gzipped, unit, atMost: 600 },
  ];
}

/** Every tenth message has a dynamic reference, and another of the ten a constant one. */
async function compileTime(count: number): Promise<number> {
  const nouns = words(count, 'scale');
  const reference = (i: number): string => ['#{$name count=count}', `#{.m${i - 1} .=.}`][i % 10] ?? '';
  const files = [
    langFile(
      'en_US',
      nouns.map((noun, i) => `m${i} ${english(noun)} ${reference(i)}${ARGUMENTS}`),
    ),
    ...['de_DE', 'nl_NL', 'sv_SE', 'da_DK'].map((locale) =>
      langFile(
        locale,
        nouns.map((noun, i) => `m${i} ${german(noun)} ${reference(i)}`),
      ),
    ),
  ];
  const times: number[] = [];
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    await compile(files);
    times.push((performance.now() - start) * 1e6);
  }
  return median(times);
}

async function scale(): Promise<Row> {
  const [small, large] = [await compileTime(1000), await compileTime(10_000)];
  return {
    workload: 'libglocal: compiling 10,000 messages in five languages',
    value: large / small,
    unit: '× the time of 1,000',
    atMost: 15,
    detail: against(large, small),
  };
}

export default async function run(): Promise<Row[]> {
  return [...(await plural()), await polishPlural(), ...(await sizes()), await scale()];
}
