export interface Palette {
  background: string;
  text: string;
  grid: string;
  series: string[];
}

/** For files, which cannot read the page's style sheet. */
export const PRINT_PALETTE: Palette = {
  background: '#ffffff',
  text: '#222222',
  grid: '#dddddd',
  series: ['#0072b2', '#d55e00', '#00875f', '#b0568f', '#9a7400', '#555555'],
};

const DARK_SERIES = ['#56b4e9', '#ff9152', '#3ccf9f', '#e89bc8', '#e6cf4a', '#bbbbbb'];

export const PAGE_PALETTE: Palette = {
  background: 'var(--surface)',
  text: 'var(--text)',
  grid: 'var(--border)',
  series: PRINT_PALETTE.series.map((light, index) => `light-dark(${light}, ${DARK_SERIES[index]})`),
};

export const MOST_SERIES = PRINT_PALETTE.series.length;
