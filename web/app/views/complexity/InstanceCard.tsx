import type { ReactElement } from 'react';
import { grouped } from '../../ui/index.js';
import type { Facts } from './map-types.js';

function figuresOf({ n, machines, totalTime, distinct, makespan, forbidden }: Facts) {
  const dates = makespan
    ? [{ symbol: 'k', value: forbidden, meaning: 'forbidden instants' }]
    : [
        { symbol: 'w#', value: distinct.w, meaning: 'distinct weights' },
        { symbol: 'd#', value: distinct.d, meaning: 'distinct due dates' },
        { symbol: 'r#', value: distinct.r, meaning: 'distinct release dates' },
      ];
  return [
    { symbol: 'n', value: n, meaning: 'jobs' },
    { symbol: 'm', value: machines, meaning: machines === 1 ? 'machine' : 'machines' },
    { symbol: 'P', value: totalTime, meaning: 'total length' },
    { symbol: 'p#', value: distinct.p, meaning: 'distinct lengths' },
    ...dates,
  ];
}

/** The three fields in plain words. */
function inWords({ notation, machines, releaseDates, makespan, forbidden }: Facts): string {
  const goals: [string, string][] = [
    ['ΣwU', 'least weight of late jobs'],
    ['ΣpU', 'least total length of late jobs'],
    ['ΣU', 'fewest late jobs'],
    ['Cmax', 'earliest finish'],
  ];
  return [
    machines === 1 ? 'One machine' : `${grouped(machines)} machines`,
    releaseDates && 'release dates',
    notation.includes('p=p') && 'equal lengths',
    makespan && forbidden > 0 && 'forbidden instants',
    goals.find(([symbol]) => notation.endsWith(symbol))?.[1],
  ]
    .filter(Boolean)
    .join(', ');
}

export function InstanceCard({ facts }: { facts: Facts }): ReactElement {
  return (
    <div className="map-instance">
      <p>
        <span className="muted">Your instance</span>
        <strong data-testid="notation">{facts.notation}</strong>
        {inWords(facts)}
      </p>
      <dl>
        {figuresOf(facts).map(({ symbol, value, meaning }) => (
          <div key={symbol}>
            <dt className="muted">{meaning}</dt>
            <dd>
              {symbol} = {grouped(value)}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
