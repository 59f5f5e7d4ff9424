import {
  closestCenter,
  DndContext,
  KeyboardSensor,
  MouseSensor,
  TouchSensor,
  useSensor,
  useSensors,
  type Announcements,
  type UniqueIdentifier,
} from '@dnd-kit/core';
import {
  arrayMove,
  SortableContext,
  sortableKeyboardCoordinates,
  verticalListSortingStrategy,
} from '@dnd-kit/sortable';
import { useState, type ReactElement } from 'react';
import { jobName, type Instance } from 'tardy-lab';
import { grouped } from '../../ui/index.js';
import { JobItem } from './JobItem.js';
import type { Outcome } from './outcomes.js';

const PAGE = 30;

interface Props {
  instance: Instance;
  order: number[];
  outcomes: Outcome[] | undefined;
  onOrder(order: number[]): void;
  onHighlight(job: number | null): void;
}

export function OrderList({
  instance,
  order,
  outcomes,
  onOrder,
  onHighlight,
}: Props): ReactElement {
  const [wantedFirst, setFirst] = useState(0);
  const first = Math.max(0, Math.min(wantedFirst, order.length - PAGE));
  const shown = order.slice(first, first + PAGE);
  const sensors = useSensors(
    useSensor(MouseSensor, { activationConstraint: { distance: 3 } }),
    // A press and hold, so that a swipe still scrolls the page.
    useSensor(TouchSensor, { activationConstraint: { delay: 180, tolerance: 8 } }),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }),
  );

  const positionOf = (id: UniqueIdentifier): number => first + shown.indexOf(Number(id));
  const move = (from: number, to: number): void => {
    if (to < 0 || to >= order.length || to === from) return;
    onOrder(arrayMove(order, from, to));
    setFirst(Math.max(to - PAGE + 1, Math.min(first, to)));
  };
  const say = (job: UniqueIdentifier, verb: string, place: UniqueIdentifier): string =>
    `${jobName(instance, Number(job))} ${verb} position ${positionOf(place) + 1} of ${order.length}.`;
  const announcements: Announcements = {
    onDragStart: ({ active }) => say(active.id, 'is picked up at', active.id),
    onDragOver: ({ active, over }) => say(active.id, 'is over', (over ?? active).id),
    onDragEnd: ({ active, over }) => say(active.id, 'is dropped at', (over ?? active).id),
    onDragCancel: ({ active }) => say(active.id, 'is back at', active.id),
  };

  return (
    <DndContext
      sensors={sensors}
      collisionDetection={closestCenter}
      accessibility={{ announcements }}
      onDragEnd={({ active, over }) => over && move(positionOf(active.id), positionOf(over.id))}
    >
      {order.length > PAGE && (
        <label className="row muted">
          Showing {PAGE} of {grouped(order.length)}, from position
          <input
            type="number"
            className="try-position"
            min={1}
            max={order.length}
            value={wantedFirst < 0 ? '' : wantedFirst + 1}
            onChange={({ target }) => setFirst(Math.floor(target.valueAsNumber || 0) - 1)}
          />
        </label>
      )}
      <SortableContext items={shown.map(String)} strategy={verticalListSortingStrategy}>
        <ol className="try-jobs" aria-label="Your order" start={first + 1}>
          {shown.map((job, index) => (
            <JobItem
              key={job}
              {...{ instance, job, onHighlight }}
              position={first + index}
              outcome={outcomes?.[job]}
              onMove={(to) => move(first + index, to)}
            />
          ))}
        </ol>
      </SortableContext>
    </DndContext>
  );
}
