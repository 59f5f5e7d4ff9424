/** Paul Tol's "light" scheme: distinct under colour blindness, and made to carry dark labels. */
const COLOURS = [
  '#77aadd',
  '#ee8866',
  '#eedd88',
  '#44bb99',
  '#ffaabb',
  '#99ddff',
  '#aaaa00',
  '#bbcc33',
];
const NO_JOB = '#c9cdd3';

/** The colour of the job at this index, in every view and export. Write on it in dark ink. */
export function jobColour(job: number): string {
  return COLOURS[job % COLOURS.length] ?? NO_JOB;
}
