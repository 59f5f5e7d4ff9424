import type { InstanceParameters, SourceProblem } from 'tardy-lab';
import type { PAPERS } from './papers.js';

export type Verdict = 'polynomial' | 'pseudo-polynomial' | 'fpt' | 'xp' | 'hard' | 'open';

export type Parameter = 'p#' | 'w#' | 'd#' | 'r#' | 'm' | 'p' | 'k';

/** What places an instance on the map. */
export interface Facts extends InstanceParameters {
  makespan: boolean;
  releaseDates: boolean;
  weightsAreLengths: boolean;
  /** The one processing time, where all jobs share it. */
  commonLength: number | null;
}

export interface Source {
  paper: keyof typeof PAPERS;
  /** The theorem or section. */
  place: string;
  /** Whose result it is, where the paper only cites it. */
  credit?: string;
}

/** One result. In its texts, `^{...}` is an exponent. */
export interface Cell {
  /** Links store it, so it never changes. */
  id: string;
  verdict: Verdict;
  /** The verdict in a word or two, such as "W[1]-hard". */
  label: string;
  /** The result holds for each of these sums of parameters. */
  parameters?: Parameter[][];
  /** The special case or encoding that it is about. */
  setting?: string;
  /** Whether an instance is in that special case. */
  covers?: (facts: Facts) => boolean;
  statement: string;
  source: Source;
  /** Catalogue ids of the algorithms that carry it out. */
  algorithms?: string[];
  /** A small input for the reduction that proves it. */
  reduction?: Example;
}

export interface Example {
  name: string;
  question: string;
  problem: SourceProblem;
}

export interface Problem {
  id: string;
  notation: string;
  name: string;
  contains: (facts: Facts) => boolean;
  /** The problems on the map that are special cases of this one. */
  generalises: string[];
  cells: Cell[];
}
