import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createMessageConnection } from 'vscode-languageserver/node';
import { atExit } from './environment.js';
import { CLI } from './project.js';

/** Marks the cursor in a text. */
const CURSOR = '¦';

/** Speaks the protocol to a real `ivif lsp`. Files are named by their path in `folder`. */
export class Editor {
  documents = new Map();
  diagnostics = new Map();
  messages = [];
  #waiting = [];

  static async start(root, folder = join(root, 'src/main/ivif')) {
    const editor = new Editor(folder);
    await editor.connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: pathToFileURL(root).href,
      capabilities: { textDocument: { completion: { completionItem: { snippetSupport: true } } } },
    });
    await editor.connection.sendNotification('initialized', {});
    return editor;
  }

  constructor(folder) {
    this.folder = folder;
    this.process = spawn(process.execPath, [CLI, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
    atExit(() => this.process.kill());
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin);
    this.connection.onNotification((method, params) => {
      if (method !== 'textDocument/publishDiagnostics') return this.messages.push(params.message);
      this.diagnostics.set(this.nameOf(params.uri), params);
      for (const wake of this.#waiting.splice(0)) wake();
    });
    this.connection.listen();
  }

  uriOf = (name) => pathToFileURL(join(this.folder, name)).href;
  nameOf = (uri) => relative(this.folder, fileURLToPath(uri));
  stored = (name) => readFileSync(join(this.folder, name), 'utf8');
  text = (name) => this.documents.get(name)?.getText() ?? this.stored(name);
  #documentOf = (name) => TextDocument.create('', '', 0, this.text(name));

  /** Puts unsaved text into a document. */
  async type(name, text = this.text(name)) {
    const [uri, version] = [this.uriOf(name), (this.documents.get(name)?.version ?? 0) + 1];
    this.documents.set(name, TextDocument.create(uri, '', version, text));
    if (version === 1)
      await this.notify('didOpen', { textDocument: { uri, version, text, languageId: name.replace(/.*\./, '') } });
    else await this.notify('didChange', { textDocument: { uri, version }, contentChanges: [{ text }] });
  }

  /** Types over a part of the stored text, and returns the place that the new part marks. */
  async place(name, from, to = from) {
    const [stored, old] = [this.text(name), from.replace(CURSOR, '')];
    assert.ok(stored.includes(old), `${name} has no ${old}`);
    const marked = stored.replace(old, () => to);
    await this.type(name, marked.replace(CURSOR, ''));
    const position = this.documents.get(name).positionAt(marked.indexOf(CURSOR));
    return { textDocument: { uri: this.uriOf(name) }, position };
  }

  /** Closes every document, and so drops what was typed. */
  async closeAll() {
    for (const name of this.documents.keys())
      await this.notify('didClose', { textDocument: { uri: this.uriOf(name) } });
    for (const name of this.documents.keys()) this.diagnostics.delete(name);
    this.documents.clear();
  }

  notify(method, params) {
    return this.connection.sendNotification(`textDocument/${method}`, params);
  }

  ask(method, params) {
    return this.connection.sendRequest(`textDocument/${method}`, params);
  }

  /** Waits for diagnostics of a file that pass a test: by default, those of its present text. */
  async faults(name, fits = ({ version }) => version === this.documents.get(name).version) {
    while (!this.diagnostics.has(name) || !fits(this.diagnostics.get(name)))
      await new Promise((resolve) => this.#waiting.push(resolve));
    return this.diagnostics.get(name).diagnostics;
  }

  /** A location as `file:line:text`. */
  show({ uri, range }) {
    const name = this.nameOf(uri);
    return `${name}:${range.start.line + 1}:${this.#documentOf(name).getText(range)}`;
  }

  async apply({ changes }) {
    for (const [uri, edits] of Object.entries(changes))
      await this.type(this.nameOf(uri), TextDocument.applyEdits(this.#documentOf(this.nameOf(uri)), edits));
  }

  /** Resolves with the exit code. */
  async stop() {
    await this.connection.sendRequest('shutdown');
    const ended = once(this.process, 'exit');
    await this.connection.sendNotification('exit');
    this.connection.dispose();
    return (await ended)[0];
  }
}
