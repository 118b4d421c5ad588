import assert from 'node:assert/strict';
import { ID, itDiagnoses, modelOf } from '../support/model.js';

const STATE = '<selection name="State"><option name="DRAFT"/><option name="SENT"/><option name="PAID"/></selection>';
const SEND = '<transition name="send" from="DRAFT" to="SENT"/>';

const entities = (body) => `<entities>${body}${STATE}</entities>`;
const bill = (field) => entities(`<entity name="Bill">${ID}<decimal name="total"/>${field}</entity>`);
const stateWith = (transitions) => `<enum name="state" ref="State" default="DRAFT">${transitions}</enum>`;

describe('checking workflows', () => {
  itDiagnoses(
    (transitions) => bill(stateWith(transitions)),
    [
      ['<transition name="send" from="DRAFT" to="SENT" roles-allowed="office" if="$record.total > 0"/>'],
      [
        '<transition name="send" from="DRAFT §SNT" to="§PAYED"/>',
        'unknown-reference: "SENT"',
        'unknown-reference: "PAID"',
      ],
      ['<transition name="send" from="DRAFT" to="SENT" if="$record.§totl > 0"/>', 'unknown-reference: "total"'],
      ['<transition name="stay" from="DRAFT" to="§DRAFT"/>', 'invalid-transition: to itself'],
      [`${SEND}<transition name="§post" from="DRAFT" to="SENT"/>`, 'duplicate-name: from DRAFT to SENT'],
      [`${SEND}<transition name="§send" from="SENT" to="PAID"/>`, 'duplicate-name: the hook onSend'],
      ['<transition name="§pay" from="SENT" to="PAID"/>', 'unreachable-transition: from DRAFT to SENT'],
    ],
  );

  itDiagnoses(bill, [
    [`<enum name="§state" ref="State">${SEND}</enum>`, 'invalid-transition: no default'],
    [
      `<enum name="§state" ref="State" default="DRAFT" transient="true">${SEND}</enum>`,
      'invalid-transition: transient',
    ],
    [
      `<enum name="§state" ref="State" default="DRAFT" updatable="false">${SEND}</enum>`,
      'invalid-transition: updatable',
    ],
  ]);

  itDiagnoses(entities, [
    [
      `<embeddable name="Part">${stateWith(SEND.replace('send', '§send'))}</embeddable>`,
      'invalid-transition: of an entity',
    ],
  ]);

  it("gives a mapped superclass's workflow to the topmost entities that have a table", () => {
    const { workflows } = modelOf(
      entities(`<entity name="Paper" mapped-superclass="true">${ID}${stateWith(SEND)}</entity>
        <entity name="Bill" extends="Paper"/><entity name="Offer" extends="Paper"/><entity name="Bid" extends="Offer"/>`),
    );
    assert.deepEqual(
      workflows.map(({ entity }) => entity.name),
      ['Bill', 'Offer'],
    );
  });

  it('shows the state in every form, with its moves unless the form says that it cannot be changed', () => {
    const form = (name, rest) => `<form name="${name}" entity="Bill"><field ref="total"/>${rest}</form>`;
    const { forms } = modelOf(
      bill(stateWith(SEND)),
      `<views>${form('Unlisted', '')}${form('Fixed', '<field ref="state" editable="false"/>')}</views>`,
    );
    assert.deepEqual(
      forms.map(({ states }) => states.map(({ slot }) => [slot.key, slot.editable])),
      [[['state', true]], [['state', false]]],
    );
  });
});
