import { listOf, type OptionRule, objectOf, oneOf, STRING, satisfying } from '../../option-rules.js';

const SPAN_FORMS = ['plain', 'html', 'ansi', 'minecraft'] as const;

/** In the order of Minecraft's codes, §0 to §f. */
export const COLORS = [
  ...(['black', 'dark_blue', 'dark_green', 'dark_aqua', 'dark_red', 'dark_purple', 'gold', 'gray'] as const),
  ...(['dark_gray', 'blue', 'green', 'aqua', 'red', 'light_purple', 'yellow', 'white'] as const),
];

type Color = (typeof COLORS)[number];

export const DEFAULT_COLORS = {
  info: 'white',
  success: 'gray',
  notice: 'aqua',
  warn: 'yellow',
  error: 'red',
  hl1: 'green',
  hl2: 'light_purple',
  hl3: ['gold', 'aqua', 'red'],
  hl4: ['aqua', 'red', 'yellow'],
} satisfies Record<string, Color | Color[]>;

export interface LibglocalOptions {
  /** What spans become. The default, `plain`, leaves the text alone. */
  spans?: (typeof SPAN_FORMS)[number] | undefined;
  /** For `ansi` and `minecraft`. Of a list, a span takes the first colour that its neighbours do not have. */
  colors?: { [Span in keyof typeof DEFAULT_COLORS]?: Color | readonly Color[] | undefined } | undefined;
  /** Folders, relative to the base file, whose translations win over those beside it. */
  overrides?: readonly string[] | undefined;
  /** Ships only these locales, and the base file's. */
  locales?: readonly string[] | undefined;
}

const COLOR_OR_COLORS: OptionRule = (value, name) => {
  satisfying('a colour, or a list of at least one', () => [value].flat().length > 0)(value, name);
  (Array.isArray(value) ? listOf(oneOf(COLORS)) : oneOf(COLORS))(value, name);
};

export const LIBGLOCAL_OPTIONS: OptionRule = objectOf({
  spans: oneOf(SPAN_FORMS),
  colors: objectOf(Object.fromEntries(Object.keys(DEFAULT_COLORS).map((span) => [span, COLOR_OR_COLORS]))),
  overrides: listOf(STRING),
  locales: listOf(STRING),
});
