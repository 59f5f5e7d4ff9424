import type { Instance, Progress } from 'tardy-lab';
import { CHARACTER_PIXELS, roundStep } from '../ui/gantt/axis.js';
import { objectiveText } from '../ui/labels.js';
import { formatMs } from '../ui/text.js';
import { useWidth } from '../ui/use-width.js';
import './progress-plot.css';

type Point = Pick<Progress, 'ms' | 'objective' | 'bound'>;

const [TOP, BOTTOM, HEIGHT] = [10, 108, 128];
/** The first quick schedule and bound are far out, and would flatten all that follows. */
const SETTLING_SHARE = 0.1;

/** The best schedule coming down and the lower bound going up. The optimum lies between them. */
export default function ProgressPlot({
  instance,
  points,
}: {
  instance: Instance;
  points: Point[];
}) {
  const [measure, width] = useWidth();
  const last = points.at(-1);
  if (!last) return null;
  const open = points.filter(({ objective, bound }) => objective > bound);
  const widest = open.findLast(({ ms }) => ms <= last.ms * SETTLING_SHARE) ?? points[0] ?? last;
  const [low, high] = [widest.bound, Math.max(widest.objective, widest.bound + 1)];
  const labels = [high, low].map((value) => objectiveText(value, instance));
  const left = 16 + CHARACTER_PIXELS * Math.max(...labels.map(({ length }) => length));
  const right = Math.max(left + 1, width - 8);
  const end = Math.max(1, last.ms);

  const x = (ms: number): number => left + (ms / end) * (right - left);
  const y = (value: number): number =>
    BOTTOM - Math.max(0, Math.min(1, (value - low) / (high - low))) * (BOTTOM - TOP);
  const corners = (key: 'objective' | 'bound'): string[] =>
    points.flatMap((point, index) =>
      [point, points[index + 1] ?? point].map(({ ms }) => `${x(ms)},${y(point[key])}`),
    );
  const [upper, lower] = [corners('objective'), corners('bound')];
  const step = roundStep((end * 90) / (right - left));
  const times = Array.from({ length: Math.floor(end / step) }, (_, index) => (index + 1) * step);
  const [best, bound] = [last.objective, last.bound].map((value) => objectiveText(value, instance));

  return (
    <figure className="progress-plot" ref={measure}>
      <svg
        role="img"
        aria-label={`After ${formatMs(last.ms)} the best schedule costs ${best}, and the lower bound is ${bound}`}
        width="100%"
        height={HEIGHT}
      >
        <path className="axis" d={`M${left} ${TOP - 4}V${BOTTOM + 4}H${right}`} />
        <polygon points={[...upper, ...lower.toReversed()].join(' ')} />
        <polyline className="upper" points={upper.join(' ')} />
        <polyline className="lower" points={lower.join(' ')} />
        {labels.map((label, index) => (
          <text key={index} x={left - 6} y={(index === 0 ? TOP : BOTTOM) + 4}>
            {label}
          </text>
        ))}
        {times.map((ms) => (
          <text key={ms} x={Math.min(right, x(ms) + 12)} y={HEIGHT - 3}>
            {formatMs(ms)}
          </text>
        ))}
      </svg>
      <figcaption>
        <span className="upper">best schedule {best}</span>
        <span className="lower">lower bound {bound}</span>
      </figcaption>
    </figure>
  );
}
