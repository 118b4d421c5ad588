import assert from 'node:assert/strict';
import { runCartridges } from '../../dist/lib/cartridges/registry.js';
import { expectDiagnostics, itDiagnoses, modelOf } from '../support/model.js';

const module = (body, name = 'contact') =>
  `<domain-models><module name="${name}" package="com.acme.contact.db"/>${body}</domain-models>`;
const field = (model, name, entity = 0) => model.entities[entity].fields.find((candidate) => candidate.name === name);

describe("Axelor's domain models", () => {
  it('maps an entity with the names that Axelor gives it', () => {
    const code = '<string name="code" required="true" unique="true" min="2"/>';
    const model = modelOf(
      module(
        `<entity name="Circle" cachable="true"><![CDATA[Some friends.]]>${code}${code.replace('code', 'name')}</entity>`,
      ),
    );
    const project = { name: 'a', package: 'a', database: 'h2', server: 'quarkus', ui: 'vue' };
    const java = runCartridges({ model, project }).find(({ path }) =>
      path.endsWith('com/acme/contact/db/Circle.java'),
    ).content;
    const expected = [
      '/** Some friends. */\n@Entity\n@DynamicUpdate\n@Cacheable\n@Table(name = "CONTACT_CIRCLE"',
      '@GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "CONTACT_CIRCLE_SEQ")',
      '@SequenceGenerator(name = "CONTACT_CIRCLE_SEQ", sequenceName = "CONTACT_CIRCLE_SEQ", allocationSize = 1)',
      '@NotNull\n    @Size(min = 2, max = 255)\n    @Column(name = "code", unique = true)\n    private String code;',
      '@Index(name = "CONTACT_CIRCLE_NAME_IDX", columnList = "name")',
      'public Circle(String code, String name) {',
    ];
    for (const text of expected) assert.ok(java.includes(text), `${text}\n${java}`);
  });

  it('gives every entity an id and a version, and audit fields unless it declines', () => {
    const model = modelOf(
      module(
        '<entity name="DMSFileTag"/><entity name="B" logUpdates="false" sequential="false"/><entity name="C" extends="B"/>',
      ),
    );
    assert.deepEqual(
      model.entities.map(({ table, fields }) => `${table}: ${fields.map(({ name }) => name)}`),
      [
        'CONTACT_DMS_FILE_TAG: id,version,createdOn,createdBy,updatedOn,updatedBy',
        'CONTACT_B: id,version',
        'CONTACT_B: id,version',
      ],
    );
    assert.equal(field(model, 'id', 1).generator.name, 'hibernate_sequence');
  });

  it('starts numbers and booleans at zero unless they are nullable', () => {
    const model = modelOf(
      module(
        '<entity name="A"><integer name="a"/><boolean name="b"/><decimal name="c" nullable="true" default=""/><integer name="d" min="1"/></entity>',
      ),
    );
    assert.deepEqual(
      [...'abcd'].map((name) => field(model, name).default),
      ['0', 'false', undefined, undefined],
    );
  });

  it('adds a later module to the first, and keeps what is stored as it was', () => {
    const model = expectDiagnostics(
      [
        module(
          '<entity name="A"><string name="a" title="Old" max="10" required="true" namecolumn="true"/><integer name="n"/></entity><enum name="E"><item name="X"/></enum>',
        ),
        module(
          '<entity name="A"><string name="a" title="New" max="" column="§other"/><§decimal name="n"/><string name="b" namecolumn="true"/></entity><enum name="E"><item name="Y"/></enum>',
          'later',
        ),
      ],
      'override-ignored: column="other"',
      'override-ignored: cannot become <decimal>',
    );
    const { title, max, required, column, displayName } = field(model, 'a');
    assert.deepEqual(
      [title, max, required, column, displayName, field(model, 'b').displayName],
      ['New', undefined, true, 'a', undefined, true],
    );
    assert.deepEqual(
      [model.entities[0].table, field(model, 'n').type, model.selections[0].options.length],
      ['CONTACT_A', 'integer', 2],
    );
  });

  const computed = (body) =>
    `<entity name="A"><string name="first"/><datetime name="at"/><string name="§all"><![CDATA[${body}]]></string></entity>`;

  it('carries over Java that needs only the model and the JDK', () => {
    const model = modelOf(
      module(
        computed(
          'String a = first, b = "Beans"; // Beans\nreturn a.trim() + b + BigDecimal.ONE + java.time.LocalDate.now();',
        ).replace('§', ''),
      ),
    );
    assert.deepEqual(field(model, 'all').body.imports, ['java.lang.String', 'java.math.BigDecimal']);
  });

  itDiagnoses(module, [
    [computed('return Beans.get(Namer.class).name(this);'), 'not-applied: "Beans"'],
    [computed('return at.getHour() + "";'), 'not-applied: "at"'],
    [computed('return getCreatedBy().toString();'), 'not-applied: "getCreatedBy"'],
    [
      '<entity name="A" indexes="a, b, a, id"><string name="a"/><string name="b"/><string name="b" title="Again"/></entity>',
    ],
    ['<entity name="A"><string name="§version"/></entity>', 'not-applied: has "version" already'],
    [
      '<entity name="A"><many-to-one name="a" ref="A"/></entity><entity name="B"><one-to-many name="as" ref="A" mappedBy="§a"/></entity>',
      'not-applied: B.as is left out',
    ],
    ['<§entity name="A" lang="groovy"/>', 'not-applied: generated in Java'],
    [
      '<entity name="A"><§extra-code>int x;</extra-code><string name="s" encrypted="§true" §novel="1"/></entity>',
      'not-applied: <extra-code>',
      'not-applied: unencrypted',
      'not-applied: "novel"',
    ],
    [
      '<entity name="A"><many-to-one name="u" ref="§com.axelor.auth.db.User"/></entity>',
      'unknown-reference: add the domain files of axelor-core',
    ],
    [
      '<entity name="A"><finder-method name="findIt" using="String:x" filter="self.§archived = :x"/></entity>',
      'not-applied: A.findIt is left out',
    ],
  ]);
});
