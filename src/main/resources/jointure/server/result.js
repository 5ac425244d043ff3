// Shows a function's answer: a number, a text, or a table with charts.
import { lineChart } from './chart.js';
import { make, table } from './dom.js';

const MOST_ROWS = 1000;
const MOST_COLUMNS = 100;

/**
 * @typedef {number | string | null} Cell
 * @typedef {{function: string, describe: string, inputs: Record<string, string>}} Audit
 * @typedef {Audit & {value: number | string, standard_error?: number}} Single
 * @typedef {Audit & {columns: string[], rows: Cell[][]}} Table
 * @typedef {Audit & {rows: Cell[], cols: Cell[], values: (number | null)[][], first_empty_cell?: string}} Grid
 */

/**
 * @param {Cell} cell
 * @param {number} digits
 */
function text(cell, digits = 6) {
  if (typeof cell !== 'number') return cell ?? '';
  return cell !== 0 && Math.abs(cell) < 1e-5
    ? cell.toExponential(2)
    : cell.toLocaleString('en', { maximumSignificantDigits: Math.max(digits, Math.ceil(Math.log10(Math.abs(cell) + 1))) });
}

/**
 * The same decimals all the way down a column: enough for six digits of its largest number.
 * @param {Cell[]} column
 * @returns {(cell: Cell) => string}
 */
function columnFormat(column) {
  const numbers = column.flatMap(cell => typeof cell === 'number' ? [Math.abs(cell)] : []);
  const leading = Math.floor(Math.log10(Math.max(1e-12, ...numbers)));
  const decimals = numbers.every(Number.isInteger) ? 0 : Math.max(0, 5 - leading);
  const format = new Intl.NumberFormat('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  return cell => typeof cell === 'number' ? format.format(cell) : cell ?? '';
}

/**
 * @param {string[]} headings
 * @param {Cell[][]} rows
 */
function cells(headings, rows) {
  const start = rows.slice(0, MOST_ROWS);
  const formats = headings.slice(0, MOST_COLUMNS).map((_, column) => columnFormat(start.map(row => row[column])));
  const shown = start.map(row => formats.map((format, column) => format(row[column])));
  const isCut = rows.length > MOST_ROWS || headings.length > MOST_COLUMNS;
  return [
    make('div', { className: 'scroll' }, table(headings.slice(0, MOST_COLUMNS), shown)),
    ...(isCut ? [make('p', { className: 'hint' }, 'Only the start is shown: the .csv form of the call has it all.')] : []),
  ];
}

/**
 * A chart for each group of columns that has numbers, against the first column.
 * @param {string[]} headings
 * @param {Cell[][]} rows
 * @param {(heading: string) => string} groupOf
 */
function charts(headings, rows, groupOf) {
  const xs = rows.flatMap(row => typeof row[0] === 'number' ? [row[0]] : []);
  /** @type {Map<string, import('./chart.js').Series[]>} */
  const groups = new Map();
  headings.forEach((name, column) => {
    const values = rows.map(row => row[column]).map(cell => typeof cell === 'number' ? cell : null);
    if (column > 0 && groupOf(name) && values.some(value => value !== null)) {
      groups.set(groupOf(name), [...groups.get(groupOf(name)) ?? [], { name, values }]);
    }
  });
  const drawn = xs.length === rows.length && xs.length > 1 ? [...groups] : [];
  return make('div', { className: 'charts' }, ...drawn.map(([title, series]) => lineChart(title, headings[0], xs, series)));
}

/**
 * The four states share a chart, and ages and bounds need none.
 * @param {string} heading
 */
function chartOf(heading) {
  if (/^p[1-4]$/.test(heading)) return 'state probabilities';
  return ['x', 'y', 'to', 'age'].includes(heading) ? '' : heading;
}

/**
 * @param {Single | Table | Grid} answer
 * @returns {Node[]}
 */
export function render(answer) {
  if ('columns' in answer) return [charts(answer.columns, answer.rows, chartOf), ...cells(answer.columns, answer.rows)];
  if ('values' in answer) {
    const axis = (/** @type {string | undefined} */ written) => (written ?? '').split(':')[0];
    const headings = [axis(answer.inputs.rows), ...answer.cols.map(cell => text(cell))];
    const rows = answer.values.map((values, i) => [answer.rows[i], ...values]);
    const title = answer.inputs.of + (answer.inputs.cols ? `, by ${axis(answer.inputs.cols)}` : '');
    const note = answer.first_empty_cell ? `Some cells are empty: ${answer.first_empty_cell}` : '';
    return [charts(headings, rows, () => title), ...cells(headings, rows), make('p', { className: 'hint' }, note)];
  }
  const error = answer.standard_error ? `Simulated, with a standard error of ${text(answer.standard_error, 2)}.` : '';
  return [
    make('h3', {}, answer.function),
    make('p', { className: typeof answer.value === 'number' ? 'value' : 'done' }, text(answer.value, 10)),
    make('p', { className: 'hint' }, error),
  ];
}
