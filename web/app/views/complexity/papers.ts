interface Paper {
  short: string;
  authors: string;
  title: string;
}

/** The five papers that the map is drawn from, by their authors' initials. */
export const PAPERS = {
  hkps: {
    short: 'Hermelin et al.',
    authors: 'Hermelin, Karhi, Pinedo and Shabtay',
    title: 'New Algorithms for Minimizing the Weighted Number of Tardy Jobs On a Single Machine',
  },
  bfhsw: {
    short: 'Bringmann et al.',
    authors: 'Bringmann, Fischer, Hermelin, Shabtay and Wellnitz',
    title: 'Faster Minimization of Tardy Processing Time on a Single Machine',
  },
  kmm: {
    short: 'Kaul et al.',
    authors: 'Kaul, Mnich and Molter',
    title: 'Single-Machine Scheduling to Minimize the Number of Tardy Jobs with Release Dates',
  },
  hm: {
    short: 'Heeger, Molter',
    authors: 'Heeger and Molter',
    title: 'Minimizing the Number of Tardy Jobs with Uniform Processing Times on Parallel Machines',
  },
  grb: {
    short: 'Gabay et al.',
    authors: 'Gabay, Rapine and Brauner',
    title: 'High-Multiplicity Scheduling on One Machine with Forbidden Start and Completion Times',
  },
} satisfies Record<string, Paper>;
