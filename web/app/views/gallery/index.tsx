import type { ReactElement } from 'react';
import { getSolver } from '../../solver/index.js';
import { useLatest } from '../../steps/trace/use-latest.js';
import { Notice } from '../../ui/index.js';
import type { ViewProps } from '../view.js';
import { ExhibitCard } from './ExhibitCard.js';
import { ForbiddenInstants } from './ForbiddenInstants.js';
import { byPaper, type Paper } from './papers.js';
import './gallery.css';

async function loadPapers(): Promise<Paper[]> {
  return byPaper(await (await getSolver()).algorithms());
}

/** Worked examples by paper. Every figure on it is solved as the page opens. */
export default function Gallery({ open }: ViewProps): ReactElement {
  const { value: papers, error } = useLatest(loadPapers);
  return (
    <div className="stack">
      <header>
        <h2>Gallery</h2>
        <p className="muted">
          Small examples, each chosen to show one method at its best. A counterexample is an
          instance on which the cited version of a paper goes wrong as printed; the method here is
          the corrected one.
        </p>
      </header>
      {error && <Notice tone="error">{error}</Notice>}
      {papers?.map(({ title, authors, exhibits }) => (
        <section key={title} className="gallery-paper" aria-label={title}>
          <header className="gallery-wide">
            <h3>{title}</h3>
            {authors && <p className="muted">{authors}</p>}
          </header>
          {exhibits.some(({ algorithm }) => algorithm === 'forbidden-prefix') && (
            <ForbiddenInstants open={open} />
          )}
          {exhibits.map((exhibit) => (
            <ExhibitCard key={exhibit.algorithm + exhibit.title} {...{ exhibit, open }} />
          ))}
        </section>
      ))}
    </div>
  );
}
