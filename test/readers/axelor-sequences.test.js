import assert from 'node:assert/strict';
import { expectDiagnostics, modelOf } from '../support/model.js';

const module = (body) => `<domain-models><module name="yard" package="com.acme.db"/>${body}</domain-models>`;
const BOAT = module('<entity name="Boat"><string name="hull" sequence="§hulls" required="true"/></entity>');
const HULLS = module('<sequence name="hulls" prefix="H" suffix="/b" padding="4" initial="100" increment="10"/>');
const hullOf = ({ entities }) => entities[0].fields.find(({ name }) => name === 'hull');

describe("Axelor's sequences", () => {
  it('numbers a field by a sequence of another file, and leaves its table as it was', () => {
    const numbered = modelOf(BOAT.replace('§', ''), HULLS);
    const { prefix, digits, suffix, first, step, counter, optional } = hullOf(numbered).numbering;
    assert.deepEqual([prefix, digits, suffix, first, step, counter, optional], ['H', 4, '/b', 100, 10, 'hulls', true]);
    assert.deepEqual(numbered.schema, modelOf(BOAT.replace('sequence="§hulls"', '')).schema);
  });

  it('warns of a sequence that no file declares', () => {
    assert.equal(hullOf(expectDiagnostics(BOAT, 'not-applied: no file has')).numbering, undefined);
  });

  it('numbers nothing in a project from before', () => {
    const model = expectDiagnostics([{ ui: 'vue', earlierDefaults: ['axelor-sequences'] }, BOAT, HULLS], 'not-applied');
    assert.equal(hullOf(model).numbering, undefined);
  });
});
