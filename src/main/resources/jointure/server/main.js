// Starts the page, and handles the files that go out and come back.
import { filledIn, find, make, showing } from './dom.js';
import { startExploring } from './explore.js';
import { showLibrary, startImporting } from './library.js';
import { download, query, request } from './service.js';

/** @param {import('./service.js').Template} template */
function templateCard({ name, summary }) {
  const button = (/** @type {boolean} */ filled) => make('button', {
    className: filled ? '' : 'primary',
    onclick: () => showing(find('#templates-status', HTMLElement),
      async () => download(await request(`/templates/${name}.xlsx?filled=${filled}`))),
  }, filled ? 'Filled' : 'Live');
  return make('div', { className: 'card', id: `template-${name}` },
    make('h3', {}, name), make('p', { className: 'hint' }, summary), make('div', { className: 'row' }, button(false), button(true)));
}

/** @param {'fill' | 'price'} job */
function startUploads(job) {
  const form = find(`#${job}-form`, HTMLFormElement);
  form.onsubmit = event => {
    event.preventDefault();
    const file = find(`#${job}-form input`, HTMLInputElement).files?.[0] ?? new File([], '');
    const lines = find(`#${job}-form textarea`, HTMLTextAreaElement).value.split('\n').filter(line => line.trim());
    /** @type {[string, string][]} */
    const options = [['file', file.name]];
    lines.forEach(line => options.push(['set', line]));
    filledIn(form).forEach(([name, values]) => values.split(';').forEach(value => options.push([name, value])));
    showing(find(`#${job}-status`, HTMLElement),
      async () => download(await request(`/${job}?${query(options)}`, file)));
  };
}

async function start() {
  /** @type {import('./service.js').Catalogue} */
  const catalogue = await (await request('/page/catalogue.json')).json();
  const showData = () => {
    startExploring(catalogue.functions);
    showLibrary();
  };
  const keyForm = find('#key-form', HTMLFormElement);
  keyForm.hidden = !catalogue.needsKey;
  keyForm.onsubmit = event => {
    event.preventDefault();
    showData();
  };
  find('#version', HTMLElement).textContent = catalogue.version;
  find('#templates', HTMLElement).replaceChildren(...catalogue.templates.map(templateCard));
  startImporting(catalogue.importOptions);
  startUploads('fill');
  startUploads('price');
  showData();
}

start().catch(error => {
  find('#trouble', HTMLElement).textContent = String(error.message);
});
