import type { ReactElement } from 'react';

interface HitsProps {
  sets: number[][];
  chosen: number[];
}

/** Each set, with the chosen elements that hit it. */
export function Hits({ sets, chosen }: HitsProps): ReactElement {
  const isChosen = (element: number): boolean => chosen.includes(element);
  return (
    <ul className="reduction-sets">
      {sets.map((members, index) => (
        <li key={index} className="row">
          <span>Set {index + 1}</span>
          {members.map((element) => (
            <span key={element} className={isChosen(element) ? 'badge good' : 'badge'}>
              {element + 1}
              {isChosen(element) && ' ✓ chosen'}
            </span>
          ))}
        </li>
      ))}
    </ul>
  );
}
