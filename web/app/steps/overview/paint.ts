import type { Cell } from '../trace/patches.js';

/** From light to dark, so that the order of values survives any colour blindness. */
const RAMP = [
  [250, 236, 160],
  [110, 190, 160],
  [52, 120, 176],
  [48, 36, 112],
];
const INFINITE = [128, 128, 128, 90];

export const RAMP_GRADIENT = `linear-gradient(90deg, ${RAMP.map((rgb) => `rgb(${rgb})`)})`;

export interface Span {
  least: number;
  most: number;
}

/** The range of the finite values, or null if there are none. */
export function spanOf(cells: Cell[][]): Span | null {
  const span = { least: Infinity, most: -Infinity };
  for (const value of cells.flat()) {
    if (value === null || !Number.isFinite(value)) continue;
    span.least = Math.min(span.least, value);
    span.most = Math.max(span.most, value);
  }
  return span.least <= span.most ? span : null;
}

function colourOf(share: number): number[] {
  const place = share * (RAMP.length - 1);
  const index = Math.min(RAMP.length - 2, Math.floor(place));
  const [from = [], to = []] = [RAMP[index], RAMP[index + 1]];
  return [...from.map((level, part) => level + ((to[part] ?? 0) - level) * (place - index)), 255];
}

const SHADES = Array.from({ length: 256 }, (_, shade) => colourOf(shade / 255));

/** One pixel a cell. Cells not yet written stay clear. */
export function paint(canvas: HTMLCanvasElement, cells: Cell[][], span: Span | null): void {
  const { least = 0, most = 0 } = span ?? {};
  const image = new ImageData(cells[0]?.length || 1, cells.length || 1);
  cells.flat().forEach((value, index) => {
    if (value === null) return;
    const share = (value - least) / (most - least || 1);
    image.data.set(SHADES[Math.round(255 * share)] ?? INFINITE, 4 * index);
  });
  canvas.width = image.width;
  canvas.height = image.height;
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}
