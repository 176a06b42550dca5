import { type Code, js, lines } from '../../../emit/code.js';

export interface Case {
  /** Missing for the default case. */
  value?: Code;
  statements: readonly Code[];
}

export const BREAK: Code = js`break;`;

export function emitSwitch(subject: Code, cases: readonly Case[]): Code {
  const clauses = cases.map(
    ({ value, statements }) => js`
      ${value ? js`case ${value}` : js`default`}:
        ${lines(statements)}`,
  );
  return js`switch (${subject}) {
    ${lines(clauses)}
  }`;
}
