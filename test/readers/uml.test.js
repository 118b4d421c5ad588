import assert from 'node:assert/strict';
import { strToU8, zipSync } from 'fflate';
import { checkModel } from '../../dist/lib/check/link.js';
import { check, itDiagnoses, modelOf } from '../support/model.js';
import { apply, entities, fieldOf, MANY, properties, type, xmi } from '../support/uml.js';

/** Without it, each model that has a string is told of the default length. */
const LENGTH = properties({ defaultStringLength: 20 });

/** A Shelf has Boxes. The attributes are for the end typed by Box, and the bounds for the end typed by Shelf. */
const shelves = (attributes, bounds, applications = '') =>
  xmi(
    type('BookShelf', `<ownedAttribute xmi:id="e1" type="Box" association="a" ${attributes}>${MANY}</ownedAttribute>`) +
      type(
        'Box',
        `<ownedAttribute xmi:id="e2" type="BookShelf" association="a">${bounds}</ownedAttribute><ownedAttribute xmi:id="n" name="labelText" type="String"/>`,
      ) +
      '<packagedElement xmi:type="uml:Association" xmi:id="a" memberEnd="e1 e2"/>',
    entities('BookShelf', 'Box') + applications,
  );

describe('UML', () => {
  it('gives IDENTITY keys an identity column, unless the project has had sequences for them', () => {
    const text = xmi(
      type('Box', '<ownedAttribute xmi:id="k" name="code" type="int"/>'),
      entities('Box') + apply('Identifier', 'k', 'andromda_persistence_generator_type="IDENTITY"'),
    );
    const sourceOfKey = (identityFromSequence) =>
      checkModel([{ path: 'shop.xmi', bytes: Buffer.from(text) }], { package: 'app', ui: 'vue', identityFromSequence })
        .model.entities[0].key[0].generator;
    assert.deepEqual([sourceOfKey(false).strategy, sourceOfKey(true).name], ['identity', 'BOX_SEQ']);
  });

  it("has AndroMDA's defaults", () => {
    const model = modelOf(shelves('aggregation="composite"', ''), LENGTH);
    const [boxes, shelf, label] = [
      fieldOf(model, 'BookShelf', 'boxes'),
      fieldOf(model, 'Box', 'bookShelf'),
      fieldOf(model, 'Box', 'labelText'),
    ];
    assert.deepEqual(
      model.entities.map(({ table, key }) => [table, key[0].column, key[0].type]),
      [
        ['BOOK_SHELF', 'ID', 'long'],
        ['BOX', 'ID', 'long'],
      ],
    );
    assert.deepEqual([boxes.mappedBy, boxes.fetch, boxes.cascade], [shelf, 'eager', ['all']]);
    assert.deepEqual([shelf.joinColumns[0].name, shelf.required], ['BOOK_SHELF_FK', true]);
    assert.deepEqual([label.column, label.length, label.required], ['LABEL_TEXT', 20, true]);
  });

  it('follows the namespace properties', () => {
    const settings = {
      pluralizeAssociationEndNames: false,
      compositionDefinesEagerLoading: false,
      relationNameSeparator: '_',
      defaultIdentifierPattern: 'key',
      defaultStringLength: 99,
      persistenceProviderExtensions: 'hibernate',
    };
    const tags =
      apply('PersistentAssociationEnd', 'e2', 'andromda_persistence_foreignkey_constraint="FK_SHELF"') +
      apply(
        'PersistentAssociationEnd',
        'e1',
        'andromda_persistence_orderBy="labelText DESC" andromda_hibernate_cascade="org.hibernate.annotations.CascadeType.SAVE_UPDATE"',
      );
    const model = modelOf(shelves('aggregation="composite"', MANY, tags), properties(settings));
    const box = fieldOf(model, 'BookShelf', 'box');
    const { name, foreignKey } = box.owner.joinTables.get(box);
    assert.deepEqual(
      [name, foreignKey, box.fetch, box.cascade, box.orderBy[0].descending],
      ['BOOK_SHELF_BOX', 'FK_SHELF', 'lazy', ['persist', 'merge'], true],
    );
    assert.deepEqual([box.owner.key[0].name, fieldOf(model, 'Box', 'labelText').length], ['key', 99]);
  });

  it('checks parameters unless they are nullable, or checks are off', () => {
    const service = xmi(
      type(
        'Till',
        '<ownedOperation xmi:id="o" name="pay"><ownedParameter xmi:id="x" name="a" type="int"/><ownedParameter xmi:id="y" name="b" type="int"><lowerValue/></ownedParameter></ownedOperation>',
      ),
      apply('Service', 'Till'),
    );
    const nullable = (model) =>
      model.modelledServices[0].operations[0].parameters.map((parameter) => parameter.nullable);
    assert.deepEqual(
      [nullable(modelOf(service)), nullable(modelOf(service, properties({ parameterRequiredCheck: false })))],
      [
        [false, true],
        [true, true],
      ],
    );
  });

  it('makes Java of what people draw', () => {
    const link = (id) =>
      `<packagedElement xmi:type="uml:Association" xmi:id="${id}"><ownedEnd xmi:id="${id}1" type="trip">${MANY}</ownedEnd><ownedEnd xmi:id="${id}2" type="City"/></packagedElement>`;
    const trip =
      '<packagedElement xmi:type="uml:Class" xmi:id="trip" name="road trip"><ownedAttribute xmi:id="x" name="full name" type="String"/><ownedAttribute xmi:id="y"/><ownedOperation xmi:id="o" name="getFullName"/></packagedElement>';
    const { model } = check(xmi(trip + type('City') + link('a') + link('b'), entities('trip', 'City')));
    assert.deepEqual(
      model.entities.map(({ name, fields, operations }) =>
        [name, ...[...fields, ...operations].map((member) => member.name)].join(' '),
      ),
      ['RoadTrip id fullName city city2', 'City id roadTrips roadTrips2'],
    );
  });

  it('takes actors as roles', () => {
    const depends = (client) =>
      `<packagedElement xmi:type="uml:Dependency" xmi:id="d${client}" client="${client}" supplier="Till"/>`;
    const members =
      type('Till', '<ownedOperation xmi:id="o" name="pay"/><ownedOperation xmi:id="c" name="close"/>') +
      type('Clerk', '', 'Actor') +
      type('Chief', '<generalization general="Clerk"/>', 'Actor') +
      type('Robot', '', 'Actor') +
      depends('Clerk') +
      depends('Robot');
    const model = modelOf(
      xmi(
        members,
        apply('Service', 'Till') +
          apply('RunAs', 'Robot', 'andromda_role_name="system"') +
          apply('ServiceOperation', 'c', 'andromda_service_security_denyAll="true"'),
      ),
    );
    assert.deepEqual(
      model.modelledServices[0].operations.map(({ roles, runAs }) => [roles, runAs]),
      [
        [['Clerk', 'Chief'], 'system'],
        [['!'], 'system'],
      ],
    );
  });

  itDiagnoses(
    (text) => text,
    [
      [
        xmi(type('A') + type('§B', '<generalization general="A"/>'), entities('B')),
        'invalid-inheritance: no entity or mapped superclass',
      ],
      [
        xmi(type('A') + type('§B', '<generalization general="A"/>'), entities('A')),
        'invalid-inheritance: must be an entity too',
      ],
      [[xmi(type('§A'), entities('A')), properties({ allowDefaultIdentifiers: false })], 'missing-key'],
      [
        xmi(type('A', '<ownedAttribute xmi:id="x" name="§MAX" type="int" isStatic="true"/>'), entities('A')),
        'invalid-field: needs a default',
      ],
      [
        xmi(
          type('A', '<ownedAttribute xmi:id="x" name="n" type="int"/>'),
          entities('A') + apply('PersistentAttribute', 'x', 'andromda_persistence_column_length="§wide"'),
        ),
        'invalid-value: whole number',
      ],
      [
        xmi(type('§A') + type('B'), apply('MessageDriven', 'A') + apply('MessageDriven', 'B')),
        'not-applied: «MessageDriven»',
      ],
      [
        '<configurations><property name="§pluraliseAssociationEndNames">false</property></configurations>',
        'unknown-reference: did you mean',
      ],
    ],
  );

  it('finds the model in an archive, and refuses a damaged one', () => {
    const bytes = Buffer.from(
      zipSync({
        'com.nomagic.magicdraw.uml_model.model': strToU8(xmi(type('A'), entities('A'))),
        'notes.txt': strToU8('x'),
      }),
    );
    assert.equal(checkModel([{ path: 'a.mdzip', bytes }]).model.entities[0].name, 'A');
    assert.deepEqual(
      checkModel([{ path: 'a.mdzip', bytes: bytes.subarray(0, 60) }]).diagnostics.map(({ code }) => code),
      ['unreadable-file'],
    );
  });
});
