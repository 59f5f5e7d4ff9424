/** Where each kind of move through a trace leads. */
import type { Stage, Trace } from 'tardy-lab';
import { clamp } from './format.js';

export type Unit = 'cell' | 'row' | 'stage';
export type Direction = 1 | -1;

/** The stages around a step, outermost first. */
export function stagesAround(stages: Stage[], index: number): Stage[] {
  return stages.filter(({ first, last }) => first <= index && index <= last);
}

/** The end of the stage that the next step would enter, or null if it enters none. */
export function stepOver(stages: Stage[], index: number): number | null {
  return stages.find(({ first }) => first === index + 1)?.last ?? null;
}

/** The end of the innermost stage that has steps left. */
export function stepOut(stages: Stage[], index: number): number | null {
  return stagesAround(stages, index).findLast(({ last }) => last > index)?.last ?? null;
}

/** A move by row lands on a finished row, and a move by stage on a stage's first step. */
export async function moveBy(
  trace: Trace,
  index: number,
  unit: Unit,
  direction: Direction,
): Promise<number> {
  const end = trace.length - 1;
  const neighbour = clamp(index + direction, 0, end);
  if (unit === 'cell' || neighbour === index) return neighbour;
  if (unit === 'row') {
    const { block } = await trace.step(direction > 0 ? neighbour : index);
    return clamp(direction > 0 ? block.last : block.first - 1, 0, end);
  }
  return direction > 0
    ? (trace.stages.find(({ first }) => first > index)?.first ?? end)
    : (trace.stages.findLast(({ first }) => first < index)?.first ?? 0);
}

/**
 * The stages to offer in a menu: all of them if they are few. Otherwise, at each depth, those
 * near the current step, and an even sample of the others that share its enclosing stage.
 */
export function stagesToOffer(stages: Stage[], index: number): Stage[] {
  const most = 60;
  if (stages.length <= 2 * most) return stages;
  const offered = new Set<Stage>();
  for (const parent of [null, ...stagesAround(stages, index)]) {
    const children = stages.filter(({ depth, first, last }) =>
      parent ? depth === parent.depth + 1 && first >= parent.first && last <= parent.last : !depth,
    );
    const here = children.findLastIndex(({ first }) => first <= index);
    const stride = Math.ceil(children.length / most);
    children.forEach((stage, place) => {
      if (place % stride === 0 || Math.abs(place - here) <= 5) offered.add(stage);
    });
  }
  return stages.filter((stage) => offered.has(stage));
}
