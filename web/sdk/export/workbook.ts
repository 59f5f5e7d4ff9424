/** A one-sheet xlsx file. Text goes in as text cells, which a spreadsheet never evaluates. */
import { strToU8, zipSync } from 'fflate';
import { TardyError } from '../model/error.js';
import { parseDate } from '../units/date-text.js';
import { parseClock } from '../units/duration-text.js';
import { approximate } from '../units/ratio.js';
import type { TableColumn } from './schedule-files.js';
import { xmlText } from './xml.js';

const MAX_SHEET_ROWS = 1_048_576;
/** The serial number that spreadsheets give to 1970-01-01. */
const UNIX_EPOCH_SERIAL = 25_569;
const DAY_SECONDS = 86_400;
/** Positions in `cellXfs` below. */
const STYLE = { header: 1, day: 2, minute: 3, second: 4, duration: 5, text: 6 };

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

const STYLES = `<styleSheet xmlns="${MAIN}">
<numFmts count="3"><numFmt numFmtId="164" formatCode="yyyy-mm-dd"/>
<numFmt numFmtId="165" formatCode="yyyy-mm-dd hh:mm"/>
<numFmt numFmtId="166" formatCode="yyyy-mm-dd hh:mm:ss"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill>
<fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="7"><xf/><xf fontId="1" applyFont="1"/>
${[164, 165, 166, 46, 49].map((id) => `<xf numFmtId="${id}" applyNumberFormat="1"/>`).join('')}
</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

const CONTENT_TYPES = `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${CONTENT}.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${CONTENT}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${CONTENT}.styles+xml"/></Types>`;

export function toWorkbook(
  title: string,
  columns: TableColumn[],
  rows: string[][],
): Uint8Array<ArrayBuffer> {
  if (rows.length >= MAX_SHEET_ROWS) {
    throw new TardyError(
      'too-large',
      `A sheet holds 1,048,576 rows, and this needs ${(rows.length + 1).toLocaleString('en')}. ` +
        'Save it as CSV.',
    );
  }
  const parts = {
    '[Content_Types].xml': CONTENT_TYPES,
    '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml':
      `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets>` +
      `<sheet name="${xmlText(title)}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships({
      worksheet: 'worksheets/sheet1.xml',
      styles: 'styles.xml',
    }),
    'xl/styles.xml': STYLES,
    'xl/worksheets/sheet1.xml': sheet(columns, rows),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(declaration + xml)]);
  return zipSync(Object.fromEntries(files), { level: 3 }) as Uint8Array<ArrayBuffer>;
}

function relationships(targets: Record<string, string>): string {
  const items = Object.entries(targets).map(
    ([type, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

function sheet(columns: TableColumn[], rows: string[][]): string {
  const widths = columns.map(({ header }, at) => {
    const longest = rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), header.length);
    return `<col min="${at + 1}" max="${at + 1}" width="${Math.min(50, longest + 4)}" customWidth="1"/>`;
  });
  const rowXml = (cells: string[], row: number): string => {
    const addressed = cells.map(
      (cell, at) => `<c r="${String.fromCharCode(65 + at)}${row}"${cell}</c>`,
    );
    return `<row r="${row}">${addressed.join('')}</row>`;
  };
  const header = columns.map((column) => textCell(column.header, STYLE.header));
  const body = rows.map((row, index) => {
    const cells = row.map((text, at) =>
      columns[at]?.kind === 'text' ? textCell(text, STYLE.text) : valueCell(text),
    );
    return rowXml(cells, index + 2);
  });
  return (
    `<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>' +
    `</sheetView></sheetViews><cols>${widths.join('')}</cols>` +
    `<sheetData>${rowXml(header, 1)}${body.join('')}</sheetData></worksheet>`
  );
}

function textCell(text: string, style: number): string {
  // In a workbook _x0041_ stands for "A", so a name that looks like that hides its underscore.
  const literal = xmlText(text).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return ` s="${style}" t="inlineStr"><is><t xml:space="preserve">${literal}</t></is>`;
}

function valueCell(text: string): string {
  if (/^-?\d+(\.\d+)?$/.test(text)) return `><v>${text}</v>`;
  const clock = parseClock(text);
  if (clock) return ` s="${STYLE.duration}"><v>${approximate(clock) / DAY_SECONDS}</v>`;
  const date = parseDate(text, 'ymd');
  if (!date) return textCell(text, STYLE.text);
  const style = !date.hasTime ? STYLE.day : /:.*:/.test(text) ? STYLE.second : STYLE.minute;
  return ` s="${style}"><v>${(approximate(date.seconds) + UNIX_EPOCH_SERIAL * DAY_SECONDS) / DAY_SECONDS}</v>`;
}
