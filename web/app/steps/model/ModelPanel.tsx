import katex from 'katex';
import { memo, type ReactElement } from 'react';
import { Notice } from '../../ui/index.js';
import type { PanelProps } from '../panels/panel-props.js';
import { PanelFrame } from '../panels/PanelFrame.js';
import { usePage } from '../panels/use-page.js';
import { useReveal } from '../panels/use-reveal.js';
import { formatCell } from '../trace/format.js';
import { TONE_NAMES } from '../trace/marks.js';
import { parseFormula } from './formula.js';
import './model.css';

const MOST_ROWS = 60;
const MOST_TERMS = 60;

/** MathML needs no fonts, styles or inline attributes, so it suits the content policy. */
const Tex = memo(function Tex({ tex }: { tex: string }): ReactElement {
  const typeset = (element: HTMLElement | null): void => {
    if (element) katex.render(tex, element, { output: 'mathml', throwOnError: false });
  };
  return <span ref={typeset} />;
});

const FormulaCells = memo(function FormulaCells({ label }: { label: string }): ReactElement {
  const { name, pieces, text } = parseFormula(label);
  const kept =
    pieces && pieces.length > MOST_TERMS
      ? [...pieces.slice(0, MOST_TERMS - 3), '{}+\\cdots', ...pieces.slice(-2)]
      : pieces;
  return (
    <>
      <th scope="row">{name || <span className="visually-hidden">Formula</span>}</th>
      <td className="steps-formula">
        {kept ? kept.map((tex, place) => <Tex key={place} tex={tex} />) : text}
      </td>
    </>
  );
});

/** A linear model, one typeset row a formula, with the value of its left side where known. */
export default function ModelPanel(props: PanelProps): ReactElement {
  const { panel } = props;
  const { shown, pager } = usePage(props, MOST_ROWS, 'rows');
  const { data, marks, rows } = shown;
  const box = useReveal(marks);
  const valued = rows.some((row) => data.cell(row, 0) !== null);

  return (
    <PanelFrame panel={panel} tools={pager}>
      {shown.error && <Notice tone="error">{shown.error}</Notice>}
      <div ref={box} className="steps-model" role="group" aria-label={panel.title} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">name</th>
              <th scope="col">formula</th>
              <th scope="col" className={valued ? undefined : 'steps-unused'}>
                left side
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => {
              const tone = marks.inRow(row);
              return (
                <tr key={row} data-tone={tone} data-focus={row === marks.focus?.row || undefined}>
                  <FormulaCells label={data.rowLabel(row)} />
                  <td>
                    {formatCell(data.cell(row, 0))}
                    {tone && <span className="visually-hidden">, {TONE_NAMES[tone]}</span>}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </PanelFrame>
  );
}
