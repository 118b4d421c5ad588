import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export const isZip = (bytes) => bytes.subarray(0, 4).toString('latin1') === 'PK\x03\x04';

/** The files in a workbook, by name. */
export function partsOf(bytes) {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, content]) => [name, strFromU8(content)]));
}

/** A workbook with a table of shared texts, as Excel writes it. Each sheet is a list of rows of texts and numbers. */
export function workbook(sheets, moreParts = {}) {
  const texts = [];
  const cell = (value) => {
    if (typeof value !== 'string') return `<c><v>${value}</v></c>`;
    return `<c t="s"><v>${texts.push(value.replaceAll('&', '&amp;').replaceAll('<', '&lt;')) - 1}</v></c>`;
  };
  const each = (write) =>
    Object.keys(sheets)
      .map((name, index) => write(name, index + 1))
      .join('');
  const rowsOf = (rows) => rows.map((row, index) => `<row r="${index + 1}">${row.map(cell).join('')}</row>`).join('');
  const parts = {
    '[Content_Types].xml': `<Types><Override PartName="/xl/sharedStrings.xml"
      ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"/></Types>`,
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>
      ${each((name, id) => `<sheet name="${name}" sheetId="${id}" r:id="s${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>
      ${each((_, id) => `<Relationship Id="s${id}" Target="sheet${id}.xml"/>`)}</Relationships>`,
  };
  for (const [index, rows] of Object.values(sheets).entries())
    parts[`xl/sheet${index + 1}.xml`] = `<worksheet ${MAIN}><sheetData>${rowsOf(rows)}</sheetData></worksheet>`;
  parts['xl/sharedStrings.xml'] = `<sst ${MAIN}>${texts.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`;
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return Buffer.from(zipSync({ ...Object.fromEntries(files), ...moreParts }, { level: 1 }));
}
