// Requests to the service that sent this page.
import { find, make } from './dom.js';

/**
 * @typedef {{name: string, summary: string, allowed: string, words: string[]}} Parameter
 * @typedef {{name: string, summary: string, kind: string, example: Record<string, string>, parameters: Parameter[]}} Fn
 * @typedef {{name: string, summary: string}} Template
 * @typedef {{version: string, needsKey: boolean, functions: Fn[], templates: Template[], importOptions: Parameter[]}} Catalogue
 */

/** A refusal by the service, with the parameter that it blames. */
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {string | null} parameter
   */
  constructor(message, parameter) {
    super(message);
    this.parameter = parameter;
  }
}

export function key() {
  return find('#key', HTMLInputElement).value.trim();
}

/** @param {[string, string][]} pairs */
export function query(pairs) {
  const readable = (/** @type {string} */ text) => encodeURIComponent(text).replace(/%(2C|3A|3B)/g, decodeURIComponent);
  return pairs.map(([name, value]) => `${readable(name)}=${readable(value)}`).join('&');
}

/**
 * A GET, or with a file a POST. A refusal is thrown.
 * @param {string} path
 * @param {Blob} [body]
 */
export async function request(path, body) {
  /** @type {Record<string, string>} */
  const headers = key() ? { Authorization: `Bearer ${encodeURIComponent(key())}` } : {};
  const response = await fetch(path, { method: body ? 'POST' : 'GET', headers, body }).catch(() => {
    throw new Error(`The service did not answer: is it still running${body ? ', and is the file within its limit' : ''}?`);
  });
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({ detail: `The service answered ${response.status}.` }));
  throw new Refusal(problem.detail, problem.parameter ?? null);
}

/**
 * Saves a reply as a file, and gives what the service had to say about it.
 * @param {Response} response
 */
export async function download(response) {
  const disposition = response.headers.get('Content-Disposition') ?? '';
  const name = decodeURIComponent(disposition.replace(/^.*UTF-8''/, ''));
  const href = URL.createObjectURL(await response.blob());
  make('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
  const text = (/** @type {string} */ header) => decodeURIComponent(response.headers.get(header) ?? '');
  return [
    make('p', { className: 'done' }, `Downloaded ${name}.\n${text('Jointure-Notes')}`.trim()),
    make('p', { className: 'error' }, text('Jointure-Problems')),
  ];
}
