import type { ReactElement } from 'react';
import type { SourceAnswer, SourceProblem } from 'tardy-lab';
import { grouped, jobColour } from '../../ui/index.js';

type PackingProblem = Exclude<SourceProblem, { kind: 'hitting-set' }>;

const MOST_BINS = 40;
const MOST_NAMED = 30;

function containersOf(problem: PackingProblem): { capacity: number; name(bin: number): string } {
  switch (problem.kind) {
    case 'knapsack':
      return { capacity: problem.capacity, name: () => 'Knapsack' };
    case 'subset-sum':
      return { capacity: problem.target, name: () => 'Chosen' };
    case 'partition': {
      const capacity = Math.floor(problem.sizes.reduce((sum, size) => sum + size, 0) / 2);
      return { capacity, name: (bin) => `Side ${bin + 1}` };
    }
    case 'bin-packing':
      return { capacity: problem.capacity, name: (bin) => `Bin ${bin + 1}` };
  }
}

interface PackingProps {
  problem: PackingProblem;
  answer: SourceAnswer;
}

/** The items in their bins, to scale. An item has the colour of the job that stood for it. */
export function Packing({ problem, answer: { groups } }: PackingProps): ReactElement {
  const { capacity, name } = containersOf(problem);
  const sizeOf = (item: number): number => problem.sizes[item] ?? 0;
  const packed = new Set(groups.flat());
  const leftOut = [...problem.sizes.keys()].filter((item) => !packed.has(item));
  const describe = (item: number): string => {
    const profit = problem.kind === 'knapsack' ? `, profit ${problem.profits[item]}` : '';
    return `item ${item + 1} (size ${sizeOf(item)}${profit})`;
  };
  const listOf = (items: number[]): string =>
    items.slice(0, MOST_NAMED).map(describe).join(', ') + (items.length > MOST_NAMED ? ', …' : '');

  return (
    <>
      <ul className="reduction-bins">
        {groups.slice(0, MOST_BINS).map((items, bin) => {
          const load = items.reduce((sum, item) => sum + sizeOf(item), 0);
          return (
            <li key={bin}>
              <span>{name(bin)}</span>
              <div role="img" aria-label={listOf(items) || 'empty'}>
                {items.map((item) => (
                  <span
                    key={item}
                    title={describe(item)}
                    style={{
                      width: `${(100 * sizeOf(item)) / Math.max(1, capacity, load)}%`,
                      background: jobColour(item),
                    }}
                  >
                    <small>item {item + 1}</small>
                    {grouped(sizeOf(item))}
                  </span>
                ))}
              </div>
              <span className="muted">
                {grouped(load)} of {grouped(capacity)}
              </span>
            </li>
          );
        })}
      </ul>
      {groups.length > MOST_BINS && (
        <p className="muted">
          These are the first {MOST_BINS} of {grouped(groups.length)} bins.
        </p>
      )}
      {leftOut.length > 0 && <p className="muted">Left out: {listOf(leftOut)}.</p>}
    </>
  );
}
