/** The `#` rows with which `instanceToCsv` says what a table alone cannot. */
import { fromText } from '../../export/csv.js';
import type { Objective, Units } from '../../model/instance.js';
import { quote, refuse } from '../reading.js';
import type { Declared, Row } from './table.js';

export const DECLARATION = '# tardy-lab';

export function isDeclared(text: string): boolean {
  return /^"?# tardy-lab"?[,;\t]/.test(text);
}

export function takeDeclared(rows: Row[]): { rows: Row[]; declared: Declared } {
  const declared: Declared = { forbidden: [] };
  const unit = <Kind extends keyof Units>(kind: Kind): NonNullable<Units[Kind]> =>
    ((declared.units ??= {})[kind] ??= {});
  let taken = 0;
  for (const { number, cells } of rows) {
    const [key = '', value = ''] = cells.map((cell) => fromText(String(cell).trim()));
    if (!key.startsWith('#')) break;
    taken++;
    const whole = (): number =>
      /^[1-9]\d*$/.test(value) && Number.isSafeInteger(Number(value))
        ? Number(value)
        : refuse(`In row ${number}, ${key} is ${quote(value)}. Give a whole number from 1.`);
    if (key === DECLARATION) {
      if (whole() > 1) refuse(`The file has version ${value}, from a newer Tardy Lab. Update it.`);
    } else if (key === '# objective') declared.objective = value as Objective;
    else if (key === '# machines') declared.machines = whole();
    else if (key === '# forbidden') declared.forbidden.push(value);
    else if (key === '# time unit') unit('time').name = value;
    else if (key === '# time ticks') unit('time').per = whole();
    else if (key === '# origin') unit('time').origin = value;
    else if (key === '# weight unit') unit('weight').name = value;
    else if (key === '# weight ticks') unit('weight').per = whole();
    else refuse(`In row ${number}, ${quote(key)} is not a setting. Correct it, or remove the row.`);
  }
  return { rows: rows.slice(taken), declared };
}
