import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The rows of `optima.tsv` in the folder that TARDY_DATA names, or none without it. */
export function publicRows() {
  const folder = process.env.TARDY_DATA;
  if (!folder) return [];
  const [, ...lines] = readFileSync(join(folder, 'optima.tsv'), 'utf8').trim().split(/\r?\n/);
  return lines.map((line) => {
    const [file, flags, objective, knownBy] = line.split('\t');
    const options = Object.fromEntries(
      [...flags.matchAll(/--(\w+) (\S+)/g)].map((match) => match.slice(1)),
    );
    const title = `${file} ${flags}`.trim();
    return { title, file, path: join(folder, file), options, objective, knownBy };
  });
}
