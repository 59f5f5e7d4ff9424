import type { ReactElement } from 'react';
import { Icon } from '../../ui/index.js';
import { VERDICTS } from './verdicts.js';

const TERMS = [
  ...Object.values(VERDICTS),
  {
    name: 'By d# + p#',
    meaning: 'The parameter is the sum of these numbers, so both have to be small.',
  },
  { name: 'Via', meaning: 'The paper cites the result from others. Select it to see whose it is.' },
  {
    name: 'The tick',
    meaning:
      'The result is about your problem, or is an algorithm for a wider one. Hardness is about the worst case, so your instance may still be easy.',
  },
];

export function Key(): ReactElement {
  return (
    <details className="map-key">
      <summary>
        How to read the map
        {Object.entries(VERDICTS).map(([verdict, { name }]) => (
          <span key={verdict} className={`badge map-${verdict}`}>
            {name}
          </span>
        ))}
        <span className="badge">
          <span className="map-yours">
            <Icon name="check" size={12} />
          </span>
          Concerns your instance
        </span>
      </summary>
      <dl>
        {TERMS.map(({ name, meaning }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
