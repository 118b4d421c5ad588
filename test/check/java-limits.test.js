import { expectDiagnostics, ID } from '../support/model.js';

const repeat = (count, item) => Array.from({ length: count }, (_, index) => item(index)).join('');
const flags = (count) => repeat(count, (index) => `<boolean name="flag${index}"/>`);
const entities = (body) => `<entities>${body}</entities>`;

describe("checking Java's limits", () => {
  /** What `model` gives is accepted at the limit, and refused at its § one above it. */
  function itLimits(what, most, model) {
    it(`takes ${most} ${what}`, () => {
      expectDiagnostics(model(most).replace('§', ''));
      expectDiagnostics(model(most + 1), `java-limit: has ${most + 1} ${what}`);
    });
  }

  itLimits('fields', 900, (count) =>
    entities(
      `<entity name="Base" mapped-superclass="true">${ID}</entity><entity name="§Wide" extends="Base">${flags(count - 1)}</entity>`,
    ),
  );
  itLimits('options', 4000, (count) =>
    entities(`<selection name="§Long">${repeat(count, (index) => `<option name="O${index}"/>`)}</selection>`),
  );
  it('refuses a display name whose query would be too long a text', () => {
    const options = repeat(3000, (index) => `<option name="OPTION${index}"/>`);
    const named = `<entity name="§Place">${ID}<enum name="code" ref="Code" display-name="true"/></entity>`;
    expectDiagnostics(entities(`${named}<selection name="Code">${options}</selection>`), 'java-limit: display name');
  });
  itLimits('parameters', 250, (count) => {
    const parameters = repeat(count, (index) => `<parameter name="p${index}" type="long"/>`);
    return entities(`<entity name="Boat">${ID}<operation name="§sail">${parameters}</operation></entity>`);
  });
  itLimits('bytes in one text', 65_535, (count) =>
    entities(
      `<entity name="Boat">${ID}<constant name="§TERMS" type="text" value="😀é${'a'.repeat(count - 8)}"/></entity>`,
    ),
  );
  itLimits(
    'inputs, actions and computed values',
    2500,
    (count) => `package big; page §Wide(String text) { ${repeat(count, () => 'Label(text);')} }`,
  );
  itLimits(
    'texts',
    4500,
    (count) => `package big; resourceBundle §Texts { ${repeat(count, (index) => `$key${index} = "text";`)} }`,
  );
});
