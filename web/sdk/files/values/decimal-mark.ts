/** Whether a table's numbers have a decimal point or a decimal comma. */
import { decimalMarkOf, type DecimalMark } from '../../units/number-text.js';
import { choicesOf, quote, refuse, type Reading } from '../reading.js';
import type { Column, Table } from '../table/table.js';
import type { Question } from '../types.js';
import { withoutCurrency } from './amounts.js';

const MARKS = { '.': 'a point, as in 1,234.5', ',': 'a comma, as in 1.234,5' };

function markIn(cell: string): ReturnType<typeof decimalMarkOf> {
  const amount = withoutCurrency(cell);
  // The numbers of "1,5 h" and "2,5%" count as well.
  const mark = decimalMarkOf(/^([\d.,]+)\s?(\p{L}+|%)$/u.exec(amount)?.[1] ?? amount);
  if (mark !== 'either' || amount === cell) return mark;
  // Money does not have three decimals, so the mark in "1.200 €" sets off thousands.
  return cell.includes('.') ? ',' : '.';
}

export function chooseDecimalMark(table: Table, columns: Column[], reading: Reading): DecimalMark {
  const seen: Partial<Record<DecimalMark | 'either.' | 'either,', string>> = {};
  for (const { cells } of columns) {
    cells.forEach((cell, job) => {
      if (typeof cell === 'number' || !/[.,]/.test(cell)) return;
      const mark = markIn(cell);
      if (!mark) return;
      const kind = mark === 'either' ? (`either${cell.includes('.') ? '.' : ','}` as const) : mark;
      seen[kind] ??= `${quote(cell)} in ${table.place(job)}`;
    });
  }
  const [example] = Object.values(seen);
  if (example === undefined) return '.';
  const question = (text: string, value: DecimalMark): Question => ({
    option: 'decimal',
    label: 'Decimal mark',
    text,
    choices: choicesOf(MARKS),
    value,
  });

  if (seen['.'] && seen[','] && reading.given('decimal') === undefined) {
    refuse(
      `${seen['.']} has a decimal point, and ${seen[',']} a decimal comma. Use one of the two.`,
    );
  }
  const proof = seen['.'] ?? seen[','];
  if (proof) {
    return reading.settle(question(`${proof} shows it.`, seen['.'] ? '.' : ',')) as DecimalMark;
  }
  const doubt = `${example} reads two ways: its mark may set off decimals or thousands.`;
  if (table.decimal && !seen['either,']) {
    const isGuess = !table.declared && !table.hasOnlyJobs;
    if (isGuess && reading.given('decimal') === undefined) {
      reading.warn(
        `${example} was read with a decimal point. If that marks thousands, set the decimal mark.`,
      );
    }
    return reading.settle(question(doubt, table.decimal)) as DecimalMark;
  }
  return reading.ask(question(doubt, seen['either.'] || table.decimal ? '.' : ',')) as DecimalMark;
}
