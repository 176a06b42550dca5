// What the page asks of the worker that runs grammars, and what it gets.
import type { Diagnostic, Listing } from '../../compiler/tools.js';
import type { Work } from '../work/work.js';

export type Span = Pick<Diagnostic, 'filename' | 'line' | 'column' | 'endLine' | 'endColumn'>;

export interface ContextField {
  name: string;
  /** What is passed while the field is empty, if the key is required. */
  standIn?: string;
  isJson: boolean;
}

export interface Outline {
  diagnostics: Diagnostic[];
  /** Missing while the grammar has errors. */
  choices?: { starts: Choice[]; locales: Choice[]; fields: ContextField[] };
}

export interface Choice {
  value: string;
  label: string;
}

/** A stretch of a text, and the innermost option that made it. */
export interface Piece {
  text: string;
  from?: Span & { rule: string; isInner: boolean };
}

export type Sample = { pieces: Piece[] } | { problem: string };

export interface Tasks {
  outline(work: Work): Promise<Outline>;
  texts(work: Work): Promise<Sample[]>;
  chances(work: Work, ways: number): Promise<Listing>;
  module(
    work: Work,
    format: 'js' | 'ts',
  ): Promise<{ filename: string; code: string; bytes: number; gzipped: number }>;
}

/** `started` comes once the code is loaded, since a slow network is no runaway. */
export type Reply = 'started' | { result: unknown } | { problem: string };
