import { describe, expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { draws, warningsOf } from '../support/grammar.js';
import { codeThrownBy, story, tell } from './support.js';

describe('definitions', () => {
  test('are resolved once, at the first read', async () => {
    const definitions = { way: '%side%', unused: '{a|b}' };
    expect(await tell('{x|y} %way% %way%', { definitions, rolls: [0, 0.5] })).toBe('x right right');
  });

  test('are resolved anew in each call', async () => {
    const { default: generate } = await evaluate(story('%way%', { definitions: { way: '%side%' } }));
    const options = draws(0, 0.5);
    expect([generate({}, options), generate({}, options)]).toEqual(['left', 'right']);
  });

  test('are whole templates if strings, and values otherwise', async () => {
    const definitions = { time: 'a|9:15', count: 3, one: ['a', 'b:3'] };
    expect(await tell('%time% %count% %one%%one%', { definitions, rolls: [0.25] })).toBe('a|9:15 3 bb');
  });

  test('may fix one of their own values', async () => {
    const data = { definitions: { side: '%side%!' } };
    expect(await tell('%side%%side%', { ...data, rolls: [0.5] })).toBe('right!right!');
    expect(await warningsOf(story('%side%', data))).toEqual([]);
  });

  test('find themselves missing while they are resolved', async () => {
    expect(await tell('%a% %b%', { definitions: { a: 'x%b%', b: 'y%a%' } })).toBe('xy y');
  });

  test('win over values and assignments, with warnings', async () => {
    const data = { definitions: { pet: 'owl' } };
    expect(await tell('@pet{a|b}%pet%', { ...data, rolls: [0] })).toBe('owl');
    expect(await warningsOf(story('@pet{a|b}%pet%', data))).toEqual([
      expect.stringContaining('this assignment never sets it'),
      expect.stringContaining('its values and templates are never used'),
    ]);
  });
});

describe('assignments', () => {
  test.each([
    ['@k{a|b}%k% @k {k}', 'b b b', [0.5]],
    ['@k{a|b}@k{c|d}%k%', 'a', [0, 0.5]],
    ['@k{pet}@j{%pet%_call}%k% %j%', 'pet cat_call', []],
    ['@k@compose(%pet%_call)%k%', 'miaow', []],
    ['@side%side%%side% %side%', 'right right', [0.5]],
    ['@k{sky}@k-blue @kay', 'sky-blue @kay', []],
    ['@if:!k{@k{spare}}%k%', 'spare', []],
    ['@pct50@k{a}<%k%>{k}', '<>k', [0.5]],
    ['@色{赤}%色%', '赤', []],
  ])('%s gives %s', async (template, text, rolls) => {
    expect(await tell(template, { rolls })).toBe(text);
  });
});

describe('a read before the assignment', () => {
  test.each([
    ['%k% @k{a|b}', 'b', [0.5]],
    ['^^%k% one^ ^^^%k%^ @k{red}', 'Red One RED', []],
    ['@compose(%k%_call) @k%pet%', 'miaow', []],
    ['@compose({k|j}) @k{late}', 'late', [0]],
    ['@if:k{a|b}@if:k=x{c|d}{e|f}@k{x}', 'adf', [0.5, 0, 0.5]],
    ['@if:!k{none}@k{x}', '', []],
    ['@j{<%k%>}%j% @if:j=<x>{same} ^^^%j%^ @k{x}', '<x> same <X>', []],
    ['@if:k{@j{inner}}%j%@k{x}', 'inner', []],
    ['%j%!@if:k{@j{inner}}@k{x}', '!', []],
    ['%side% {a|b}@pct50@side{up}', 'right a', [0, 0.5, 0.5]],
    ['@if:k{<%j%>@j{x}}@k{a}', '<x>', []],
    ['@if:k{^%side%^ @side{up} %side%}@k{a}', 'Up up', []],
    ['@repeat:2(%k%@pct50@k{x})', 'x x', [0.5, 0]],
    ['@j{a%k%}@k{b%j%}%j%', 'aba', []],
  ])('%s gives %s', async (template, text, rolls) => {
    expect(await tell(template, { rolls })).toBe(text);
  });

  test('waits across keys and definitions', async () => {
    const data = { values: { first: '^%title%^', last: '@k{ada}' }, definitions: { title: '%k% the bold' } };
    expect(await tell('%first%, %title%%last%', data)).toBe('Ada the bold, ada the bold');
  });

  test('waits inside a composed key that itself waited', async () => {
    const values = { bio_cook: '%name% cooks. @name{Ada}' };
    expect(await tell('@compose(bio_%job%) @job{cook}', { values })).toBe('Ada cooks.');
  });

  test('does not wait for the assignment that reaches it', async () => {
    const values = { animal: 'big %pet%', pet: 'cat', other: '%animal% @pet{owl}' };
    expect(await tell('@pet%animal%<%pet%>', { values })).toBe('<big cat>');
  });

  test('does not wait if no assignment can follow', async () => {
    expect(await tell('@pct50@k{x}@if:!k{a|b}{c|d}', { rolls: [0.5, 0, 0.5] })).toBe('ad');
  });

  test('is as deep as where it is written', async () => {
    const values = { outer: '@if:k%inner%', inner: 'deep' };
    expect(await tell('<%outer%>@k{x}', { values, gmgen: { maxIterations: 1 } })).toBe('<>');
    expect(await tell('<%outer%>@k{x}', { values, gmgen: { maxIterations: 2 } })).toBe('<deep>');
  });

  test.each(['\uffff0;', '\uffff', '\uffff;', '\uffff\uffff1;;'])(
    'never takes %j for its gap',
    async (odd) => {
      const template = `%k%|^^^%given%^|%given%0;|${odd}|@if:given=${odd}{same}|@compose(x%given%)@k{a}`;
      const context = { given: odd, [`x${odd}`]: 'found' };
      expect(await tell(template, { context })).toBe(`a|${odd}|${odd}0;|${odd}|same|found`);
      const { pet } = await evaluate(story(template));
      expect(pet({ pet: odd })).toBe(odd);
    },
  );
});

describe('the context', () => {
  test('wins over values, definitions and assignments, and is never syntax', async () => {
    const context = { pet: '{%side%}', hero: 0, k: '', word: '^x^' };
    const definitions = { hero: '%side%' };
    expect(await tell('@k{a}%pet% %hero% <%k%> {word}', { context, definitions })).toBe('{%side%} 0 <> ^x^');
  });

  test('may give a list, which is drawn from at each read', async () => {
    const context = { pet: ['a|b:9', { value: 7, weight: 2 }, { value: 'no', weight: 0 }, { value: 'z' }] };
    expect(await tell('%pet% %pet% %pet%', { context, rolls: [0.24, 0.25, 0.75] })).toBe('a|b:9 7 z');
    expect(await tell('%pet%<%side%>', { context: { pet: ['only'], side: [] } })).toBe('only<>');
  });

  test('draws from a list once for a definition or an assigned key', async () => {
    const context = { hero: ['a', 'b'], k: ['c', 'd'] };
    const definitions = { hero: 'x' };
    expect(await tell('%hero%%k%@k{y}%hero%%k%', { context, definitions, rolls: [0.5, 0] })).toBe('bcbc');
  });

  test('may supply a word of any script in braces', async () => {
    const context = { prénom: 'Ada', 名前: 'Io', cat_é: 'purr' };
    expect(await tell('{prénom} {名前} {%pet%_é} {été}', { context })).toBe('Ada Io purr été');
  });

  test('may supply a composed key', async () => {
    expect(await tell('@compose(%pet%_call)', { context: { pet: 'owl', owl_call: 'hoot' } })).toBe('hoot');
  });

  test('does not include what every object inherits', async () => {
    const template = '<%toString%@if:valueOf{x}@compose(%k%)>@__proto__{a}%__proto__%';
    expect(await tell(template, { context: { k: 'constructor' } })).toBe('<>a');
    expect(await tell('%toString%', { context: { toString: 'own' } })).toBe('own');
  });

  test.each([[true], [{}], [[null]], [[{ value: 'a', weight: -1 }]], [[{ value: 'a', weight: '2' }]]])(
    'refuses %j',
    async (pet) => {
      const { default: generate } = await evaluate(story('%pet%'));
      expect(codeThrownBy(() => generate({ pet }))).toBe('bad-context');
    },
  );
});
