import type { ComponentProps } from 'react';
import { endTyping, typeText, usePage } from '../state/store.js';
import type { Work } from '../state/work.js';

type Props = {
  /** The key of its draft. */
  field: string;
  /** The work's present value, as text. */
  value: string;
  apply(work: Work, text: string): Work;
} & ComponentProps<'input'>;

export const DRAFT_ERRORS_ID = 'draft-errors';

/** An input that changes the work on every key, and keeps and marks what it cannot read. */
export function TypedInput({ field, value, apply, ...rest }: Props) {
  const typed = usePage(({ typing }) => (typing?.field === field ? typing.text : null));
  const draft = usePage(({ work }) => work.drafts[field]);
  return (
    <input
      autoComplete="off"
      spellCheck={false}
      {...rest}
      data-field={field}
      value={typed ?? draft?.text ?? value}
      title={draft?.error}
      aria-invalid={draft ? true : undefined}
      aria-describedby={draft ? DRAFT_ERRORS_ID : undefined}
      onChange={({ target }) => typeText(field, target.value, (work) => apply(work, target.value))}
      onBlur={endTyping}
    />
  );
}
