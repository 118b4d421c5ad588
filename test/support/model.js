import assert from 'node:assert/strict';
import { checkModel, DEFAULT_TARGET } from '../../dist/lib/check/link.js';
import { formatDiagnostic } from '../../dist/lib/diagnostics/format.js';

export const ID = '<long name="id" id="true"/>';

export const PEOPLE = `<entities>
  <entity name="Team">${ID}<string name="name"/><one-to-many name="members" ref="Person" mapped-by="team"/></entity>
  <entity name="Person">${ID}<string name="name"/><integer name="age"/><date name="born"/><boolean name="active"/>
    <enum name="state" ref="State"/><many-to-one name="team" ref="Team"/>
    <string name="pin" password="true"/><string name="scratch" transient="true"/></entity>
  <selection name="State"><option name="NEW"/><option name="OLD" value="o"/></selection>
</entities>`;

const MARK = '§';

const fileName = (content, index) => `${index}.${/^§?package /.test(content) ? 'isml' : 'xml'}`;

/** The texts of a model's files, after the `{ ui }` to check them for, if that is not Vue. */
function splitTarget(items) {
  return items[0]?.ui ? [items[0], items.slice(1)] : [{ ui: 'vue' }, items];
}

export function check(...items) {
  const [target, contents] = splitTarget(items);
  return checkModel(
    contents.map((content, index) => ({ path: fileName(content, index), bytes: Buffer.from(content) })),
    { ...DEFAULT_TARGET, ...target },
  );
}

/** The Model of files that must have no diagnostic at all. */
export function modelOf(...texts) {
  const { model, diagnostics } = check(...texts);
  assert.deepEqual(diagnostics.map(formatDiagnostic), []);
  return model;
}

/**
 * Expects exactly these diagnostics, each `code` or `code: part of the message or hint`, one at each § of the texts.
 * It returns the Model, which exists when they are all warnings.
 */
export function expectDiagnostics(texts, ...expected) {
  const [target, marked] = splitTarget([texts].flat());
  const { model, diagnostics } = check(target, ...marked.map((text) => text.replaceAll(MARK, '')));
  const shown = diagnostics.map(formatDiagnostic).join('\n');
  const places = marked.flatMap((text, file) =>
    [...text.matchAll(MARK)].map(({ index }, earlier) => `${fileName(text, file)}@${index - earlier}`),
  );
  assert.deepEqual(
    diagnostics.map(({ code, span }) => `${code} ${span.file.path}@${span.start}`),
    expected.map((expectation, index) => `${expectation.split(':')[0]} ${places[index]}`),
    shown,
  );
  diagnostics.forEach(({ message, hint }, index) =>
    assert.ok(`${message} ${hint}`.includes(expected[index].replace(/^[^:]*(: )?/, '')), shown),
  );
  assert.equal(
    model === undefined,
    diagnostics.some(({ severity }) => severity === 'error'),
  );
  return model;
}

/** A test for each `[text, ...diagnostics]`. `wrap` makes the files of a model from the text. */
export function itDiagnoses(wrap, cases) {
  for (const [text, ...expected] of cases)
    it(`${expected.join('; ') || `accepts ${text}`}`, () => void expectDiagnostics(wrap(text), ...expected));
}

export function inGrid(attributes, body = '', after = '') {
  return [
    PEOPLE,
    `<views><grid name="People" entity="Person" ${attributes}><column ref="name"/>${body}</grid>${after}</views>`,
  ];
}
