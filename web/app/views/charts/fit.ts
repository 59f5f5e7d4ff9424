export interface Point {
  x: number;
  y: number;
}

export interface Line {
  slope: number;
  intercept: number;
}

/** The least-squares line, or null when the points do not spread along x. */
export function fitLine(points: Point[]): Line | null {
  const mean = (value: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + value(point), 0) / points.length;
  const centre = { x: mean(({ x }) => x), y: mean(({ y }) => y) };
  const variance = mean(({ x }) => (x - centre.x) ** 2);
  if (!(variance > 1e-12)) return null;
  const slope = mean(({ x, y }) => (x - centre.x) * (y - centre.y)) / variance;
  return { slope, intercept: centre.y - slope * centre.x };
}
