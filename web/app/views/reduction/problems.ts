/** The source problems: what each asks, its fields, and how their text becomes the problem. */
import type { SourceProblem } from 'tardy-lab';
import { FieldError, parseNumber, parseNumbers } from '../typed/numbers.js';

export type ProblemKind = SourceProblem['kind'];

export const LABELS = {
  sizes: 'Item sizes',
  profits: 'Item profits',
  capacity: 'Capacity',
  target: 'Target sum',
  bins: 'Number of bins',
  sets: 'Sets, one a line, of the numbers 1, 2, …',
  size: 'Most elements to choose',
};

export type Field = keyof typeof LABELS;
export type Texts = Partial<Record<Field, string>>;

interface Problem {
  name: string;
  question: string;
  /** It also says which fields the problem has. */
  example: Texts;
}

export const PROBLEMS: Record<ProblemKind, Problem> = {
  knapsack: {
    name: 'Knapsack',
    question: 'Which items fit within the capacity and bring the most profit?',
    example: { sizes: '4 3 5 2 6', profits: '7 4 8 3 9', capacity: '11' },
  },
  'subset-sum': {
    name: 'Subset Sum',
    question: 'Do the sizes of some items add up to the target exactly?',
    example: { sizes: '3 5 8 11 14', target: '22' },
  },
  partition: {
    name: 'Partition',
    question: 'Can the items be split into two sides of equal total size?',
    example: { sizes: '3 1 4 2 6 4' },
  },
  'bin-packing': {
    name: 'Bin Packing',
    question: 'Do all the items fit in so many bins of this capacity?',
    example: { sizes: '5 4 4 3 3 2 2', bins: '3', capacity: '8' },
  },
  'hitting-set': {
    name: 'Hitting Set',
    question: 'Can so few elements be chosen that every set holds one of them?',
    example: { sets: '1 2\n2 3', size: '1' },
  },
};

export function fieldsOf(kind: ProblemKind): Field[] {
  return Object.keys(PROBLEMS[kind].example) as Field[];
}

function parseSets(text: string): number[][] {
  return text.split('\n').flatMap((line, index) => {
    const members = parseNumbers(line, { field: 'sets', label: `Line ${index + 1}`, least: 1 });
    return members.length > 0 ? [[...new Set(members)].map((member) => member - 1)] : [];
  });
}

export function parseProblem(kind: ProblemKind, texts: Texts): SourceProblem {
  const number = (field: Field, least = 0): number =>
    parseNumber(texts[field] ?? '', { field, label: LABELS[field], least });
  const list = (field: Field): number[] => {
    const values = parseNumbers(texts[field] ?? '', { field, label: LABELS[field], least: 0 });
    if (values.length > 0) return values;
    throw new FieldError(field, `${LABELS[field]}: type whole numbers with spaces between them.`);
  };

  switch (kind) {
    case 'knapsack': {
      const [sizes, profits] = [list('sizes'), list('profits')];
      if (sizes.length === profits.length)
        return { kind, sizes, profits, capacity: number('capacity') };
      const counts = `The sizes number ${sizes.length} and the profits ${profits.length}`;
      throw new FieldError('profits', `${counts}. Give each item one of each.`);
    }
    case 'subset-sum':
      return { kind, sizes: list('sizes'), target: number('target') };
    case 'partition':
      return { kind, sizes: list('sizes') };
    case 'bin-packing':
      return { kind, sizes: list('sizes'), bins: number('bins', 1), capacity: number('capacity') };
    case 'hitting-set': {
      const sets = parseSets(texts.sets ?? '');
      if (sets.length === 0) throw new FieldError('sets', 'Type at least one set, such as “1 3”.');
      const elements = sets.flat().reduce((most, member) => Math.max(most, member + 1), 0);
      return { kind, elements, sets, size: number('size') };
    }
  }
}
