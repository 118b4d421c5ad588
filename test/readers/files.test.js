import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import iconv from 'iconv-lite';
import { positionOf } from '../../dist/lib/diagnostics/source.js';
import { findModelFiles } from '../../dist/lib/readers/model-files.js';
import { check, expectDiagnostics, ID, itDiagnoses, modelOf } from '../support/model.js';
import { Project, temporaryFolder } from '../support/project.js';

const file = (declaration = '') =>
  `${declaration}<entities>\n<entity name="A">${ID}<string name="n" title="Größe €"/></entity></entities>`;
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>`;
const titleIn = (model) => model.entities[0].fields[1].title;

describe('files as people save them', () => {
  const forms = {
    'UTF-8 with a byte-order mark': iconv.encode(file(), 'utf8', { addBOM: true }),
    'UTF-16 with one': iconv.encode(file(declared('UTF-8')), 'utf16le', { addBOM: true }),
    'UTF-16 without one': iconv.encode(file(declared('UTF-16')), 'utf16be'),
    'Windows-1252 that says it is Latin-1': iconv.encode(file(declared('ISO-8859-1')), 'windows-1252'),
    'UTF-8 that says it is Latin-1': file(declared('ISO-8859-1')),
    'a blank line before the declaration': file(`\n${declared('utf-8')}`),
    'namespace prefixes': file()
      .replace(/<(\/?)/g, '<$1e:')
      .replace('<e:entities', '<e:entities xmlns:e="urn:x"'),
    '1 for true': file().replace('"true"', '"1"'),
  };
  for (const [form, content] of Object.entries(forms))
    it(`reads ${form}`, () => assert.equal(titleIn(modelOf(content)), 'Größe €'));

  it('says so when it guesses Windows-1252', () => {
    const { model, diagnostics } = check(iconv.encode(file(), 'windows-1252'));
    assert.deepEqual([titleIn(model), diagnostics.map(({ code }) => code)], ['Größe €', ['guessed-encoding']]);
  });

  it('refuses an encoding that does not exist', () =>
    assert.equal(check(file(declared('klingon'))).diagnostics[0].code, 'unreadable-file'));

  it('counts lines and columns under CRLF', () => {
    const { line, column, lineText } = positionOf(
      check('<entities>\r\n\r\n  <entty/>\r\n</entities>').diagnostics[0].span,
    );
    assert.deepEqual([line, column, lineText], [3, 4, '  <entty/>']);
  });

  it("passes over editors' backups, and follows no link twice", () => {
    const folder = temporaryFolder();
    mkdirSync(join(folder, 'é b'));
    for (const name of [
      'A.XML',
      'é b/b.xml',
      'a.xml~',
      'a.xml.bak',
      '.#a.xml',
      '._a.xml',
      'a_BACKUP_12.xml',
      'notes.txt',
    ])
      writeFileSync(join(folder, name), '');
    symlinkSync(folder, join(folder, 'loop'));
    assert.deepEqual(
      findModelFiles(folder).map((path) => basename(path)),
      ['A.XML', 'b.xml'],
    );
  });

  itDiagnoses(
    (text) => text,
    [
      ['<entities><entity name="A"></entities§>', 'malformed-xml: <entity> is still open'],
      [
        '<!DOCTYPE e [<!ENTITY x SYSTEM "file:///etc/passwd">]><entities>&x§;</entities>',
        'malformed-xml: undefined entity',
      ],
      [`${'<a>'.repeat(200)}<a§>`, 'malformed-xml: nested more than 200'],
      ['§', 'malformed-xml: root element'],
      ['<§entitys/>', 'unknown-format: did you mean "entities"'],
      ['<§project/>', 'not-a-model: <project>'],
    ],
  );

  it("passes over a build's copy of the model, and not over a folder that only has such a name", () => {
    const foundIn = (files) => {
      const folder = new Project(temporaryFolder());
      for (const [path, text] of Object.entries(files)) folder.write(path, text);
      return findModelFiles(folder.root).map((path) => relative(folder.root, path));
    };
    const source = { 'model/bank/Account.isml': 'package bank; entity Account { String iban; }' };
    const stale = { 'bin/bank/Account.isml': 'package bank; entity Account;', 'bin/bank/Gone.isml': 'package bank;' };
    assert.deepEqual(foundIn({ ...source, ...stale }), Object.keys(source));
    assert.deepEqual(foundIn({ ...source, '.classpath': '', 'bin/Old.isml': '' }), Object.keys(source));
    assert.equal(foundIn({ ...source, 'bin/Account.isml': 'package bin;' }).length, 2);
  });

  it('does not miss again what a broken file declares', () => {
    expectDiagnostics(
      [
        '<entities><entity name="A"></entities§>',
        `<entities><entity name="B">${ID}<many-to-one name="a" ref="A"/></entity></entities>`,
      ],
      'malformed-xml',
    );
  });
});
