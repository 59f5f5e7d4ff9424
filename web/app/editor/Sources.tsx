import { lazy, useState } from 'react';
import { askForInput, importInput } from '../files/importing.js';
import { openWork } from '../state/store.js';
import { FIRST_EXAMPLE, newWork } from '../state/work.js';
import { Boundary } from '../ui/Boundary.js';
import { Icon } from '../ui/Icon.js';
import { Popover } from '../ui/Popover.js';
import { RecentList } from './RecentList.js';

const GenerateDialog = lazy(() => import('../files/GenerateDialog.js'));

/** The ways to other work: a file, something new, or something recent. */
export function Sources() {
  const [generating, setGenerating] = useState(false);
  const choices: Record<string, () => void> = {
    'Empty list': () => openWork(newWork('', { jobs: [] })),
    'Import with a preview…': askForInput,
    'Random jobs…': () => setGenerating(true),
    'The first example': () => openWork(FIRST_EXAMPLE),
  };

  return (
    <div className="sources">
      <label className="button file-button">
        <Icon name="file" /> Open file
        <input
          type="file"
          onChange={({ target }) => {
            const [file] = target.files ?? [];
            if (file) void importInput(file);
            // Otherwise choosing the same file again would do nothing.
            target.value = '';
          }}
        />
      </label>
      <Popover
        label="New jobs"
        button={
          <>
            New <Icon name="down" />
          </>
        }
      >
        {(close) => (
          <div className="menu">
            {Object.entries(choices).map(([label, choose]) => (
              <button
                key={label}
                type="button"
                className="quiet item"
                onClick={() => {
                  close();
                  choose();
                }}
              >
                {label}
              </button>
            ))}
          </div>
        )}
      </Popover>
      <Popover
        label="Recent work"
        width={340}
        button={
          <>
            Recent <Icon name="down" />
          </>
        }
      >
        {(close) => <RecentList onOpen={close} />}
      </Popover>
      {generating && (
        <Boundary>
          <GenerateDialog onClose={() => setGenerating(false)} />
        </Boundary>
      )}
    </div>
  );
}
