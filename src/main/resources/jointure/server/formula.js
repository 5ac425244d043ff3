// The cell formulas that give the same answer as the form.

/** Excel takes at most 255 characters between a pair of quotes. */
const LONGEST_LITERAL = /.{1,250}/g;

/**
 * @param {string} url already encoded, so it holds no quote
 * @param {string} kind the function's: number, text, table or grid
 * @param {string} separator
 * @returns {{where: string, formula: string}[]}
 */
export function formulas(url, kind, separator) {
  const call = `WEBSERVICE(${(url.match(LONGEST_LITERAL) ?? []).map(part => `"${part}"`).join('&')})`;
  if (kind === 'number') {
    return [{ where: 'Paste into any cell:', formula: `=IFERROR(VALUE(${call})${separator}${call})` }];
  }
  if (kind === 'text') return [{ where: 'Paste into any cell:', formula: `=${call}` }];
  const [row, column] = ['ROWS($A$2:A2)', 'COLUMNS($A$2:A2)'];
  const [rows, columns] = ['VALUE(MID($A$1,4,24))', 'VALUE(MID($A$1,28,24))'];
  const cell = `TRIM(MID($A$1,28+((${row}-1)*${columns}+${column})*24,24))`;
  const read = `=IF(LEFT($A$1,3)<>"OK ",NA(),IF(OR(${row}>${rows},${column}>${columns}),"",IFERROR(VALUE(${cell}),${cell})))`;
  return [
    { where: 'Paste into A1:', formula: `=${call}` },
    { where: 'Paste into A2, and fill right and down:', formula: read.replaceAll(',', separator) },
  ];
}
