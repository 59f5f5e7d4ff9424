import type { Instance, Result } from 'tardy-lab';

/** What the shell gives to each view beside the main one. */
export interface ViewProps {
  /** The instance in the editor, as last valid, and its answer once there is one. */
  instance: Instance;
  result: Result | null;
  /** The view's own state, which travels in links. It is JSON from anywhere, so check it. */
  state: unknown;
  onState(state: unknown): void;
  /** Where the view's step-through stands, if it has one. Null is the last step. */
  step: number | null;
  onStep(step: number | null): void;
  /** Opens an instance in the main view. What was there stays in the recent list. */
  open(target: {
    instance: Instance;
    algorithm?: string;
    step?: number;
    title?: string;
    /** What to watch. It shows above the steps until the jobs or the algorithm change. */
    note?: string;
  }): void;
}
