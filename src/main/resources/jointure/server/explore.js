// The form for any function, built from the catalogue.
import { field, filledIn, find, make, showing } from './dom.js';
import { formulas } from './formula.js';
import { render } from './result.js';
import { Refusal, key, query, request } from './service.js';

/** @typedef {import('./service.js').Fn} Fn */

/** Shown at once wherever a function takes them, beside those of its example. */
const USUAL = ['x', 'y', 'status', 'table', 'interest', 'copula', 'alpha', 'ref', 'frequency'];

const form = find('#call-form', HTMLFormElement);
const chooser = find('#function', HTMLSelectElement);
const separator = find('#separator', HTMLSelectElement);

/**
 * Grid and describe also take the parameters of the function that they are about.
 * @param {Fn[]} functions
 * @param {Fn} chosen
 * @param {Record<string, string>} values
 */
function showFields(functions, chosen, values) {
  const inner = functions.find(each => each.name === values.of);
  const parameters = new Map([...chosen.parameters, ...inner?.parameters ?? []].map(each => [each.name, each]));
  const [main, more] = [find('#main-fields', HTMLElement), find('#more-fields', HTMLElement)];
  main.replaceChildren();
  more.replaceChildren();
  for (const { name, summary, allowed, words } of parameters.values()) {
    const numeric = functions.filter(each => each.kind === 'number').map(each => each.name);
    const { input, label } = field(name, summary, name === 'of' ? numeric : words);
    input.value = values[name] ?? '';
    input.title = allowed;
    input.setAttribute('list', `names-${name.replace(/_[xy]$/, '')}`);
    (name in values || USUAL.includes(name) ? main : more).append(label);
    if (name === 'of') input.onchange = () => showFields(functions, chosen, Object.fromEntries(filledIn(form)));
  }
  find('#summary', HTMLElement).textContent = chosen.summary;
}

/**
 * @param {Fn} chosen
 * @param {[string, string][]} pairs
 */
function showFormulas(chosen, pairs) {
  const url = `${location.origin}/v1/${chosen.name}?${query(key() ? [...pairs, ['key', key()]] : pairs)}`;
  find('#formulas', HTMLElement).replaceChildren(...formulas(url, chosen.kind, separator.value).flatMap(({ where, formula }) => {
    const code = make('code', {}, formula);
    const copy = make('button', { type: 'button' }, 'Copy');
    // The clipboard's own interface exists only on loopback and HTTPS; a selection works anywhere.
    copy.onclick = () => {
      getSelection()?.selectAllChildren(code);
      copy.textContent = document.execCommand('copy') ? 'Copied' : 'Press Ctrl+C';
    };
    return [make('p', { className: 'hint' }, where), make('div', { className: 'formula' }, code, copy)];
  }));
}

/**
 * Each blank field shows what the call used in its place, which a basis may have supplied.
 * @param {Record<string, string>} inputs
 */
function showUsed(inputs) {
  for (const input of form.elements) {
    if (input instanceof HTMLInputElement) input.placeholder = inputs[input.name] ?? '';
    if (input instanceof HTMLSelectElement && input.name && !input.value) {
      input.options[0].text = input.name in inputs ? `(${inputs[input.name]})` : '';
    }
  }
}

/** @param {Fn} chosen */
function calculate(chosen) {
  const box = find('#formula-box', HTMLElement);
  const pairs = filledIn(form);
  box.hidden = true;
  form.querySelectorAll('[aria-invalid]').forEach(input => input.removeAttribute('aria-invalid'));
  return showing(find('#result', HTMLElement), async isLatest => {
    const response = await request(`/v1/${chosen.name}.json?${query(pairs)}`).catch(error => {
      const blamed = error instanceof Refusal && isLatest() ? form.elements.namedItem(error.parameter ?? '') : null;
      if (blamed instanceof HTMLElement) {
        blamed.setAttribute('aria-invalid', 'true');
        blamed.closest('details')?.setAttribute('open', '');
      }
      throw error;
    });
    const answer = await response.json();
    if (isLatest()) {
      showUsed(answer.inputs);
      find('#audit', HTMLElement).textContent = answer.describe;
      separator.onchange = () => showFormulas(chosen, pairs);
      showFormulas(chosen, pairs);
      box.hidden = false;
    }
    return render(answer);
  });
}

/** A result must never stand beside inputs that it does not follow. */
function withdrawResult() {
  showUsed({});
  find('#formula-box', HTMLElement).hidden = true;
  find('#result', HTMLElement).replaceChildren(make('p', { className: 'hint' }, 'Press Calculate.'));
}

/** @param {Fn[]} functions */
export function startExploring(functions) {
  const chosen = () => functions[chooser.selectedIndex];
  const showExample = () => {
    showFields(functions, chosen(), chosen().example);
    // The example of define would store a table, so it waits to be asked.
    if (chosen().name === 'define') withdrawResult(); else calculate(chosen());
  };
  chooser.replaceChildren(...functions.map(each => make('option', {}, each.name)));
  chooser.value = 'benefit';
  chooser.onchange = showExample;
  separator.value = (0.5).toLocaleString().includes(',') ? ';' : ',';
  form.oninput = withdrawResult;
  form.onsubmit = event => {
    event.preventDefault();
    calculate(chosen());
  };
  showExample();
}
