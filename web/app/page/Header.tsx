import { lazy } from 'react';
import { showView } from '../state/links.js';
import { MAIN_VIEW, usePage } from '../state/store.js';
import { Boundary } from '../ui/Boundary.js';
import { Icon } from '../ui/Icon.js';
import { Popover } from '../ui/Popover.js';
import { Share } from './Share.js';
import { VIEWS } from './views.js';

const ExportMenu = lazy(() => import('../files/ExportMenu.js'));

/** On a phone the list of views scrolls, and a link may open one at its far end. */
function reveal(button: HTMLElement | null): void {
  button?.parentElement?.scrollTo({ left: button.offsetLeft - innerWidth / 3 });
}

export function Header() {
  const view = usePage((page) => page.view);
  return (
    <header className="page-head">
      <h1>
        <img src="./icon.svg" alt="" width={24} height={24} /> Tardy Lab
      </h1>
      <nav aria-label="Views">
        {[{ id: MAIN_VIEW, label: 'Schedule' }, ...VIEWS].map(({ id, label }) => (
          <button
            key={id}
            type="button"
            ref={id === view ? reveal : undefined}
            aria-current={id === view ? 'page' : undefined}
            onClick={() => showView(id)}
          >
            {label}
          </button>
        ))}
      </nav>
      <div className="page-actions">
        <Popover
          label="Files to save"
          width={400}
          button={
            <>
              <Icon name="download" /> Export
            </>
          }
        >
          {(close) => (
            <Boundary>
              <ExportMenu onDone={close} />
            </Boundary>
          )}
        </Popover>
        <Share />
      </div>
    </header>
  );
}
