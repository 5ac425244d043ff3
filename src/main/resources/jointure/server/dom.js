// Builds the page's elements. Text always goes in as text, never as markup.

/**
 * @template {HTMLElement} T
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
export function find(selector, type) {
  const found = document.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`The page has no ${selector}.`);
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * @param {string[]} headings
 * @param {string[][]} rows
 */
export function table(headings, rows) {
  const body = make('tbody', {});
  rows.forEach(row => body.append(make('tr', {}, ...row.map(cell => make('td', {}, cell)))));
  return make('table', {}, make('thead', {}, make('tr', {}, ...headings.map(text => make('th', {}, text)))), body);
}

/**
 * A labelled input, or a drop-down list where there are words to choose from.
 * @param {string} name
 * @param {string} summary
 * @param {string[]} words
 */
export function field(name, summary, words) {
  const input = words.length === 0
    ? make('input', { name,  autocomplete: 'off' })
    : make('select', { name }, make('option', { value: '' }), ...words.map(word => make('option', {}, word)));
  return { input, label: make('label', {}, name, input, make('small', {}, summary)) };
}

/**
 * The filled-in text fields of a form.
 * @param {HTMLFormElement} form
 * @returns {[string, string][]}
 */
export function filledIn(form) {
  /** @type {[string, string][]} */
  const pairs = [];
  new FormData(form).forEach((value, name) => {
    if (typeof value === 'string' && value.trim()) pairs.push([name, value.trim()]);
  });
  return pairs;
}

/**
 * Runs a task, and shows in one place that it is under way, and then its outcome or its error.
 * Only the latest task for a place may write there.
 * @param {HTMLElement} place
 * @param {(isLatest: () => boolean) => Promise<Node[]>} task
 */
export async function showing(place, task) {
  const waiting = make('p', { className: 'hint' }, 'Working…');
  place.replaceChildren(waiting);
  const isLatest = () => waiting.parentNode === place;
  const outcome = await task(isLatest).catch(
    error => [make('p', { className: 'error' }, error instanceof Error ? error.message : String(error))]);
  if (isLatest()) place.replaceChildren(...outcome);
}
