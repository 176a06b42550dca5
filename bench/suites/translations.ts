import { compile } from '../support/built-package.js';
import type { Row } from '../support/row.js';
import { against, median, timeCalls } from '../support/time.js';

type Sources = { filename: string; source: string }[];
type Generate = (context: object, options: object) => string;

const LOCALES = 'de fr es it pt nl sv da fi pl cs hu ro el tr ru uk ja ko zh'.split(' ');

/** A tree of rules, whose words end in `ending`. */
function rulesOf(count: number, ending: string): string[] {
  return Array.from({ length: count }, (_, i) => {
    const below = [3 * i + 1, 3 * i + 2, 3 * i + 3]
      .filter((each) => each < count)
      .map((each) => ` {R${each}}`);
    const options = ['ash', 'elm', 'oak', 'yew'].map((word) => word + ending + below.join(''));
    return `${i === 0 ? 'main' : `R${i}`} = ${options.join(' | ')}`;
  });
}

function sourcesOf(count: number, locales: number): Sources {
  const rules = rulesOf(count, 'en');
  const catalogues = LOCALES.slice(0, locales).map((locale) => ({
    filename: `${locale}.po`,
    source: rulesOf(count, locale)
      .map((rule, i) => `msgid "${rules[i]}"\nmsgstr "${rule}"\n`)
      .join('\n'),
  }));
  return [{ filename: 'a.phr', source: rules.join('\n') }, ...catalogues];
}

async function call(): Promise<Row> {
  const load = async (sources: Sources): Promise<Generate> =>
    (await import(`data:text/javascript,${encodeURIComponent((await compile(sources)).code)}`)).default;
  const [translated, plain] = [await load(sourcesOf(4, 5)), await load(sourcesOf(4, 0))];
  const [context, options] = [{}, { locale: 'pt-BR' }];
  const time = timeCalls({
    translated: () => translated(context, options),
    plain: () => plain(context, options),
  });
  return {
    workload: 'a call of four rules, in one of six locales',
    value: time.translated / time.plain,
    unit: '× the time untranslated',
    atMost: 1.3,
    detail: against(time.translated, time.plain),
  };
}

async function growth(workload: string, small: Sources, large: Sources): Promise<Row> {
  async function timeOf(sources: Sources): Promise<number> {
    const start = performance.now();
    await compile(sources);
    return (performance.now() - start) * 1e6;
  }
  const turns: [number, number][] = [];
  for (let i = 0; i < 5; i++) turns.push([await timeOf(large), await timeOf(small)]);
  const [more, fewer] = [median(turns.map(([time]) => time)), median(turns.map(([, time]) => time))];
  return {
    workload,
    value: more / fewer,
    unit: '× the time to compile',
    atMost: 15,
    detail: against(more, fewer),
  };
}

export default async function run(): Promise<Row[]> {
  return [
    await call(),
    await growth('300 to 3,000 rules, with 2 catalogues', sourcesOf(300, 2), sourcesOf(3000, 2)),
    await growth('2 to 20 catalogues of 300 rules', sourcesOf(300, 2), sourcesOf(300, 20)),
  ];
}
