import type { AlgorithmInfo } from 'tardy-lab';
import { COUNTEREXAMPLES, type Example } from './counterexamples.js';

export interface Exhibit extends Example {
  entry: AlgorithmInfo;
  /** Whether it shows a fault of the printed text. */
  corrects: boolean;
}

export interface Paper {
  title: string;
  authors: string;
  exhibits: Exhibit[];
}

const OTHERS = 'Baselines, rules of thumb and methods for speed';

/** Each catalogue entry's example under its paper, then that paper's counterexamples. */
export function byPaper(catalogue: AlgorithmInfo[]): Paper[] {
  const papers = new Map<string, Paper>();
  const add = (exhibit: Exhibit): void => {
    const { authors, title } = exhibit.entry.source;
    const paper = papers.get(authors) ?? { title: authors ? title : OTHERS, authors, exhibits: [] };
    papers.set(authors, paper);
    paper.exhibits.push(exhibit);
  };
  for (const entry of catalogue) {
    add({ ...entry.example, algorithm: entry.id, entry, corrects: false });
  }
  for (const example of COUNTEREXAMPLES) {
    const entry = catalogue.find(({ id }) => id === example.algorithm);
    if (entry) add({ ...example, entry, corrects: true });
  }
  return [...papers.values()].sort((a, b) => Number(!a.authors) - Number(!b.authors));
}
