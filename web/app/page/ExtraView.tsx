import { useCallback } from 'react';
import { useCurrentAnswer } from '../solver/answer.js';
import { showView } from '../state/links.js';
import { MAIN_VIEW, openWork, setStep, setViewState, usePage } from '../state/store.js';
import { newWork } from '../state/work.js';
import { Boundary } from '../ui/Boundary.js';
import { Notice } from '../ui/Notice.js';
import type { ViewProps } from '../views/view.js';
import { VIEWS } from './views.js';

const open: ViewProps['open'] = ({ instance, algorithm, step = null, title, note = '' }) => {
  showView(MAIN_VIEW);
  const { steps, work } = usePage.getState();
  const opened =
    instance === work.instance
      ? { ...work, algorithm: algorithm ?? 'auto' }
      : newWork(title ?? 'Example', instance, algorithm);
  openWork(opened, { steps: { ...steps, [MAIN_VIEW]: step }, note });
};

export function ExtraView({ id }: { id: string }) {
  const instance = usePage((page) => page.work.instance);
  const state = usePage((page) => page.states[id]);
  const step = usePage((page) => page.steps[id] ?? null);
  const opened = usePage((page) => page.opened);
  const result = useCurrentAnswer()?.result ?? null;
  const onState = useCallback((next: unknown) => setViewState(id, next), [id]);
  const onStep = useCallback((next: number | null) => setStep(id, next), [id]);

  const View = VIEWS.find((view) => view.id === id)?.View;
  if (!View) {
    return (
      <Notice tone="error">
        This link names a view that this Tardy Lab does not have. Its jobs are under Schedule.
      </Notice>
    );
  }
  return (
    <Boundary key={`${id} ${opened}`} fallback={<p className="muted">Loading…</p>}>
      <View {...{ instance, result, state, onState, step, onStep, open }} />
    </Boundary>
  );
}
