import { useRef, useState } from 'react';
import { linkWarning } from 'tardy-lab';
import { currentLink, showInAddress } from '../state/links.js';
import { Icon } from '../ui/Icon.js';
import { Notice } from '../ui/Notice.js';
import { Popover } from '../ui/Popover.js';
import { messageOf } from '../ui/text.js';

interface Shared {
  link: string;
  snippet: string;
  copied: boolean;
}

function snippetFor(link: string): string {
  const address = link.replaceAll('&', '&amp;');
  return `<iframe src="${address}" title="Tardy Lab step-through" width="100%" height="620"></iframe>`;
}

/** Safari allows a write only during the click, so the text is promised and follows later. */
async function copy(text: Promise<string>): Promise<boolean> {
  const blob = text.then((value) => new Blob([value], { type: 'text/plain' }));
  blob.catch(() => undefined);
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
    return true;
  } catch {
    return false;
  }
}

export function Share() {
  const [outcome, setOutcome] = useState<Shared | Error | null>(null);
  const turns = useRef(0);

  const share = async (): Promise<void> => {
    const turn = ++turns.current;
    setOutcome(null);
    const making = currentLink();
    try {
      const [link, copied, embedded] = await Promise.all([making, copy(making), currentLink(true)]);
      if (turn !== turns.current) return;
      setOutcome({ link, copied, snippet: snippetFor(embedded) });
      showInAddress(link);
    } catch (error) {
      if (turn === turns.current) setOutcome(new Error(messageOf(error)));
    }
  };

  return (
    <Popover
      label="Link and snippet"
      width={400}
      corner
      onClick={() => void share()}
      button={
        <>
          <Icon name="link" /> Share
        </>
      }
    >
      {() => (
        <div className="share stack">
          {outcome instanceof Error ? (
            <Notice tone="error">{outcome.message} Export has the jobs as CSV or JSON.</Notice>
          ) : outcome ? (
            <Links {...outcome} />
          ) : (
            <p className="muted">Making the link…</p>
          )}
        </div>
      )}
    </Popover>
  );
}

function Links({ link, snippet, copied }: Shared) {
  const warning = linkWarning(link);
  return (
    <>
      <Notice tone={copied ? 'good' : 'info'}>
        {copied ? 'Link copied.' : 'Copy the link below.'} It holds the jobs, the algorithm and this
        step.
      </Notice>
      {warning && <Notice tone="warning">{warning}</Notice>}
      <Copyable label="Link" text={link} />
      <Copyable label="Snippet to embed in a page" text={snippet} />
    </>
  );
}

function Copyable({ label, text }: { label: string; text: string }) {
  const [copied, setCopied] = useState(false);
  return (
    <div className="copyable">
      <label className="field">
        <span>{label}</span>
        <input readOnly value={text} onFocus={({ target }) => target.select()} />
      </label>
      <button type="button" onClick={() => void copy(Promise.resolve(text)).then(setCopied)}>
        {copied ? 'Copied' : 'Copy'}
      </button>
    </div>
  );
}
