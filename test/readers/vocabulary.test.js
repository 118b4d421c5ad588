import assert from 'node:assert/strict';
import { Diagnostics } from '../../dist/lib/diagnostics/diagnostics.js';
import { blank } from '../../dist/lib/model/vocabulary/declared.js';
import { readElement } from '../../dist/lib/readers/ivif/read-element.js';
import { readDeclarations } from '../../dist/lib/readers/read.js';
import { ElementReader } from '../../dist/lib/readers/xml/element-reader.js';
import { parseXml } from '../../dist/lib/readers/xml/parse.js';
import { expectDiagnostics, ID, inGrid, itDiagnoses, modelOf } from '../support/model.js';

const NOTE = { elements: { note: '' }, standsFor: 'text', content: { text: { type: 'documentation' } } };
const LID = { elements: { lid: '' }, standsFor: 'notes', children: { notes: { of: [NOTE] } } };
const BOX = {
  elements: { box: '', crate: '' },
  tag: 'kind',
  attributes: {
    label: { type: 'text', required: true },
    'shelf-count': { type: 'integer', default: 2 },
    open: { type: 'boolean', member: 'isShut', trueWhen: false, trait: true },
    wood: { type: 'choices', values: ['oak', 'ash'], on: ['crate'] },
  },
  children: { inside: { of: ['self'] }, lid: { of: [LID], single: 'blank' } },
};

function read(text) {
  const diagnostics = new Diagnostics();
  const root = parseXml({ path: 'box.xml', text }, diagnostics);
  const declaration = ElementReader.read(root, diagnostics, 'refuse', (element) => readElement(element, BOX));
  return { declaration, faults: diagnostics.list().map(({ message }) => message) };
}

describe('the table of an element', () => {
  it('is all that the reader needs for its declaration', () => {
    const { declaration, faults } = read(`<box label=" a " open="false">
      <crate label="b" shelf-count="5" wood="oak, ash"><lid><note>Fragile</note></lid></crate>
    </box>`);
    const crate = { kind: 'crate', label: 'b', shelfCount: 5, wood: ['oak', 'ash'], traits: { isShut: false } };
    assert.deepEqual(faults, []);
    assert.deepEqual(declaration, {
      kind: 'box',
      label: 'a',
      shelfCount: 2,
      traits: { isShut: true },
      inside: [{ ...crate, inside: [], lid: ['Fragile'] }],
      lid: [],
    });
    assert.deepEqual(blank(BOX), { inside: [], lid: [] });
  });

  it('has every fault reported, and an element left out only for what it must have', () => {
    const { declaration, faults } = read('<box label="a" wood="oak"><crate wood="elm"/><lid/><lid/></box>');
    assert.deepEqual(faults, [
      '<box> has no attribute "wood"',
      '<crate> needs the attribute "label"',
      '"elm" is not one of oak, ash',
      '<box> can have only one <lid>',
    ]);
    assert.deepEqual(declaration.inside, []);
  });
});

describe('IVIF XML', () => {
  itDiagnoses(
    (text) => `<entities><entity name="A">${text}</entity></entities>`,
    [
      [`${ID}<string §nme="title"/>`, 'unknown-attribute: did you mean "name"'],
      ['<§many-to-one name="id" id="true"/>', 'missing-attribute: "ref"'],
      ['<long name="id" id="true"><sequence/><§key-table/></long>', 'duplicate-name: <sequence> or <key-table>'],
      [`${ID}<string name="code"><§join-column column="x"/></string>`, 'not-applied: only in a relation'],
    ],
  );

  it('reads the markup of <code> alike with any line ends, and finds places in it', () => {
    const code = (lineEnd) =>
      readDeclarations(
        [{ path: 'views.xml', bytes: Buffer.from(inGrid('', `<code><td>a${lineEnd}b</td></code>`)[1]) }],
        new Diagnostics(),
      ).grids[0].cells[1].code.value;
    assert.deepEqual(['\n', '\r\n', '\r'].map(code), Array(3).fill('<td>a\nb</td>'));
    expectDiagnostics(inGrid('', '<code>\r\n<td>\r\n{{$line.§nmae}}</td></code>'), 'unknown-reference');
  });

  it("carries a role's former name into the Model", () => {
    const { roleRenames } = modelOf(
      '<security><role name="chief" renamed-from="boss"/><role name="clerk"/></security>',
    );
    assert.deepEqual(roleRenames, [{ from: 'boss', to: 'chief' }]);
  });
});
