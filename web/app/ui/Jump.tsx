import type { ReactNode } from 'react';

/** Moves to the element with this id. A plain anchor would put its id where links keep the jobs. */
export function Jump({
  to,
  className = 'jump quiet small',
  children,
}: {
  to: string;
  className?: string;
  children: ReactNode;
}) {
  const jump = (): void => {
    const target = document.getElementById(to);
    target?.scrollIntoView();
    target?.focus({ preventScroll: true });
  };
  return (
    <button type="button" className={className} onClick={jump}>
      {children}
    </button>
  );
}
