import { dismiss, useNotices, type Message, type Topic } from '../state/notices.js';
import { Notice } from '../ui/Notice.js';

export function Notices() {
  const messages = Object.entries(useNotices()) as [Topic, Message | undefined][];
  return (
    <div className="notices">
      {messages.map(
        ([topic, message]) => message && <Toast key={topic} topic={topic} {...message} />,
      )}
    </div>
  );
}

function Toast({ topic, tone, text, action }: Message & { topic: Topic }) {
  const act = (): void => {
    dismiss(topic);
    action?.run();
  };
  return (
    <Notice tone={tone} onDismiss={() => dismiss(topic)}>
      <p>{text}</p>
      {action && (
        <button type="button" className="small" onClick={act}>
          {action.label}
        </button>
      )}
    </Notice>
  );
}
