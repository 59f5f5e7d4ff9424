import { lazy, type ComponentType } from 'react';
import type { ViewProps } from '../views/view.js';

const LOADERS = import.meta.glob<{ default: ComponentType<ViewProps> }>('../views/*/index.tsx');

/** In the order of the navigation. The ids are in links, so they never change. */
const LABELS = {
  gallery: 'Examples',
  'try-it': 'Try it',
  race: 'Race',
  scaling: 'Scaling',
  convolution: 'Convolutions',
  reduction: 'Reductions',
  complexity: 'Complexity',
};

/** The views beside the main one. Each one's code loads when it is first shown. */
export const VIEWS = Object.entries(LABELS).flatMap(([id, label]) => {
  const load = LOADERS[`../views/${id}/index.tsx`];
  return load ? [{ id, label, View: lazy(load) }] : [];
});
