import type { Problem } from '../map-types.js';
import { EQUAL } from './equal.js';
import { FORBIDDEN } from './forbidden.js';
import { GENERAL, PARALLEL } from './parallel.js';
import { RELEASE } from './release.js';
import { TARDY_TIME } from './tardy-time.js';
import { UNWEIGHTED, WEIGHTED } from './weighted.js';

/** Each problem comes after its special cases. */
export const PROBLEMS: Problem[] = [
  UNWEIGHTED,
  TARDY_TIME,
  WEIGHTED,
  RELEASE,
  PARALLEL,
  EQUAL,
  GENERAL,
  FORBIDDEN,
];
