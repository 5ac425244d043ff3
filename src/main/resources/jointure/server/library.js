// The list of tables, curves and bases, and the upload of a published one.
import { field, filledIn, find, make, showing, table } from './dom.js';
import { query, request } from './service.js';

/** @typedef {{name: string, kind: string, coverage: string, origin: string, problem: string}} Entry */

/** For each parameter that takes a name, the kind of data that it names. */
const KINDS = { basis: 'basis', table: 'table', interest: 'curve', improvement: 'scale', marriage: 'marital' };

export function showLibrary() {
  return showing(find('#library', HTMLElement), async () => {
    /** @type {Entry[]} */
    const entries = await (await request('/data')).json();
    const suggestions = Object.entries(KINDS).map(([parameter, kind]) => make('datalist', { id: `names-${parameter}` },
      ...entries.filter(entry => entry.kind === kind && !entry.problem).map(entry => make('option', {}, entry.name))));
    const rows = entries.map(entry =>
      [entry.name, entry.kind, entry.coverage, entry.problem ? `Cannot be used: ${entry.problem}` : entry.origin]);
    return [table(['Name', 'Kind', 'Covers', 'Origin'], rows), ...suggestions];
  });
}

/** @param {import('./service.js').Parameter[]} options */
export function startImporting(options) {
  const form = find('#import-form', HTMLFormElement);
  const save = find('#import-save', HTMLButtonElement);
  const status = find('#import-status', HTMLElement);
  find('#import-fields', HTMLElement).replaceChildren(
    ...options.map(option => field(option.name, option.summary, option.words).label));
  form.oninput = () => {
    save.hidden = true;
    status.replaceChildren();
  };
  form.onsubmit = event => {
    event.preventDefault();
    const saving = event.submitter === save;
    const file = find('#import-file', HTMLInputElement).files?.[0] ?? new File([], '');
    save.hidden = true;
    showing(status, async isLatest => {
      const path = `/data?${query([...filledIn(form), ['file', file.name], ['save', String(saving)]])}`;
      const response = await request(path, file).catch(error => {
        find('#import-choices', HTMLDetailsElement).open = true;
        throw error;
      });
      /** @type {{report: string[]}} */
      const { report } = await response.json();
      save.hidden = saving || !isLatest();
      if (saving) await showLibrary();
      return [make('pre', { className: 'done' }, [...report, saving ? 'Saved.' : 'Nothing is saved yet.'].join('\n'))];
    });
  };
}
