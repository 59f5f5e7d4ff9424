/** Finds the sheet of a workbook that holds the jobs. */
import { checkCellCount } from '../limits.js';
import { listed, quote, refuse, type Reading } from '../reading.js';
import { hasJobLabels } from '../table/layout.js';
import { isValue, type Grid } from '../table/table.js';
import { Archive, refuseDamaged } from './archive.js';
import { cellString, readSheet, type Book, type NumberStyle } from './sheet.js';
import { walk } from './walk.js';

interface Sheet {
  name: string;
  path: string;
  isHidden: boolean;
}

interface Relation {
  type: string;
  path: string;
}

/** Enough of a sheet to see whether it has a header, or labels down its side. */
const GLANCE_ROWS = 100;

export async function readWorkbook(bytes: Uint8Array, reading: Reading): Promise<Grid> {
  const archive = new Archive(bytes);
  const partOf = (relations: Map<string, Relation>, type: string): string | undefined =>
    [...relations.values()].find((relation) => relation.type === type && archive.has(relation.path))
      ?.path;
  const main = partOf(await readRelations(archive, ''), 'officeDocument') ?? 'xl/workbook.xml';
  if (!archive.has(main) || !/workbook[^/]*\.xml$/i.test(main)) {
    refuse('This archive is not an xlsx workbook. Save the jobs as xlsx or CSV.');
  }
  const relations = await readRelations(archive, main);
  const { sheets, epoch } = await readSheetList(archive, main, relations);
  const book: Book = {
    archive,
    epoch,
    strings: await readStrings(archive, partOf(relations, 'sharedStrings')),
    styles: await readStyles(archive, partOf(relations, 'styles')),
  };
  const sheet = sheets[await chooseSheet(book, sheets, reading)] ?? refuseDamaged();
  const { rows, hidden } = await readSheet(book, sheet.path);
  if (rows.length === 0) refuse(`The sheet ${quote(sheet.name)} is empty. Choose one with jobs.`);
  if (hidden > 0) reading.warn(`Hidden rows were read too: the sheet has ${hidden}.`);
  return { rows };
}

async function chooseSheet(book: Book, sheets: Sheet[], reading: Reading): Promise<number> {
  const names = sheets.map((sheet) => sheet.name);
  if (sheets.length === 1 || reading.given('index') !== undefined)
    return reading.choosePart(names, 'sheet');
  const promise: number[] = [];
  for (const { path, isHidden } of sheets) {
    const { rows } = await readSheet(book, path, GLANCE_ROWS);
    const hasNumbers = rows.some(({ cells }) => cells.some(isValue));
    promise.push(!hasNumbers ? 0 : (hasJobLabels({ rows }) ? 4 : 2) - (isHidden ? 1 : 0));
  }
  const best = promise.reduce((a, b) => Math.max(a, b));
  const rivals = names.filter((_, at) => promise[at] === best).map(quote);
  const doubt =
    best > 0 && rivals.length > 1
      ? `Several sheets may hold the jobs: ${listed(rivals)}.`
      : undefined;
  return reading.choosePart(names, 'sheet', promise.indexOf(best), doubt);
}

/** What the part at this path points to, by id. The empty path is the archive itself. */
async function readRelations(archive: Archive, part: string): Promise<Map<string, Relation>> {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const listing = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const relations = new Map<string, Relation>();
  if (!archive.has(listing)) return relations;
  await walk(archive, listing, {
    open(_, { Id: id, Type: type = '', Target: target = '' }) {
      const path = target.startsWith('/') ? target.slice(1) : folder + target;
      if (id) relations.set(id, { type: type.slice(type.lastIndexOf('/') + 1), path });
    },
  });
  return relations;
}

async function readSheetList(
  archive: Archive,
  main: string,
  relations: Map<string, Relation>,
): Promise<{ sheets: Sheet[]; epoch: number }> {
  // By path, so that one large part cannot be read again under a thousand names.
  const sheets = new Map<string, Sheet>();
  let epoch = 25_569;
  await walk(archive, main, {
    open(element, attributes) {
      if (element === 'workbookPr' && /^(1|true)$/.test(attributes.date1904 ?? '')) epoch = 24_107;
      if (element !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const { type, path } = relations.get(id ?? '') ?? refuseDamaged();
      const { name = '', state = 'visible' } = attributes;
      if (type === 'worksheet')
        sheets.set(path.toLowerCase(), { name, path, isHidden: state !== 'visible' });
    },
  });
  if (sheets.size === 0)
    refuse('The workbook has no sheet of cells. Save the jobs as xlsx or CSV.');
  return { sheets: [...sheets.values()], epoch };
}

async function readStrings(archive: Archive, path: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  let [current, isPhonetic] = ['', false];
  if (!path) return strings;
  await walk(archive, path, {
    open: (name) => void (isPhonetic ||= name === 'rPh'),
    close(name, text) {
      if (name === 'rPh') isPhonetic = false;
      else if (name === 't' && !isPhonetic) current += text;
      else if (name === 'si') {
        checkCellCount(strings.push(cellString(current)));
        current = '';
      }
    },
  });
  return strings;
}

async function readStyles(archive: Archive, path: string | undefined): Promise<NumberStyle[]> {
  const styles: NumberStyle[] = [];
  const custom = new Map<string, NumberStyle>();
  let isCellStyle = false;
  if (!path) return styles;
  await walk(archive, path, {
    open(name, { numFmtId: id = '0', formatCode = '' }) {
      if (name === 'cellXfs') isCellStyle = true;
      else if (name === 'numFmt') custom.set(id, styleOfCode(formatCode));
      else if (name === 'xf' && isCellStyle)
        styles.push(custom.get(id) ?? builtInStyle(Number(id)));
    },
    close: (name) => void (isCellStyle &&= name !== 'cellXfs'),
  });
  return styles;
}

function styleOfCode(code: string): NumberStyle {
  const letters = code
    .slice(0, 255)
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  const hasTime = /[hs]|\[m/i.test(letters);
  if (/[dy]|mmm/i.test(letters)) return hasTime ? 'date-time' : 'date';
  if (!hasTime) return 'number';
  return /s/i.test(letters) ? 'stopwatch' : 'clock';
}

function builtInStyle(id: number): NumberStyle {
  const within = (from: number, to: number): boolean => id >= from && id <= to;
  if (id === 22) return 'date-time';
  if (id === 19 || id === 21 || within(45, 47)) return 'stopwatch';
  if (within(18, 20) || within(32, 35)) return 'clock';
  return within(14, 17) || within(27, 36) || within(50, 58) ? 'date' : 'number';
}
