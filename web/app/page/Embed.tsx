import { useEffect, useState } from 'react';
import { Steps } from '../answer/Steps.js';
import { currentLink, siteAddress } from '../state/links.js';
import { MAIN_VIEW, usePage } from '../state/store.js';
import { ExtraView } from './ExtraView.js';
import { Notices } from './Notices.js';

/** Only the step-through, for an iframe on another page. */
export function Embed() {
  const { work, view, steps, states } = usePage();
  const [link, setLink] = useState(siteAddress);
  useEffect(() => {
    let wanted = true;
    currentLink().then(
      (made) => wanted && setLink(made),
      () => undefined,
    );
    return () => void (wanted = false);
  }, [work, view, steps, states]);

  return (
    <main className="embed stack">
      <h1 className="visually-hidden">Tardy Lab</h1>
      {view === MAIN_VIEW ? (
        <Steps instance={work.instance} algorithm={work.algorithm} />
      ) : (
        <ExtraView id={view} />
      )}
      <a className="small push" href={link} target="_blank" rel="noreferrer">
        Open in Tardy Lab
      </a>
      <Notices />
    </main>
  );
}
