import { createContext, Fragment, use, useMemo, type ReactElement, type ReactNode } from 'react';
import type { Instance } from 'tardy-lab';

const VARIABLE = /\b([A-Za-z]+(?:_\d+)+)\b/;

const Subscripts = createContext(false);

/** Turns subscripts on, unless one of the user's own job names would be taken for a variable. */
export function NotationFor(props: { instance?: Instance; children: ReactNode }): ReactElement {
  const { instance, children } = props;
  const on = useMemo(
    () => !instance?.jobs.some(({ name }) => VARIABLE.test(name ?? '')),
    [instance],
  );
  return <Subscripts value={on}>{children}</Subscripts>;
}

/** Text in which a variable such as `x_1_17` has its indices lowered, as in the model's formulas. */
export function Notation({ text }: { text: string }): ReactNode {
  if (!use(Subscripts)) return text;
  return text.split(VARIABLE).map((part, place) => {
    if (place % 2 === 0) return part;
    const [symbol, ...indices] = part.split('_');
    return (
      <span key={place} className="steps-variable">
        {symbol}
        <sub>
          {indices.map((index, at) => (
            <Fragment key={at}>
              <i>_</i>
              <span>{index}</span>
            </Fragment>
          ))}
        </sub>
      </span>
    );
  });
}
