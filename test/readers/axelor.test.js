import assert from 'node:assert/strict';
import { runCartridges } from '../../dist/lib/cartridges/registry.js';
import { defaultsOfFormat } from '../../dist/lib/model/earlier-defaults.js';
import { listPackageFiles, readPackageFile } from '../../dist/lib/support/package-files.js';
import { check, expectDiagnostics, itDiagnoses, modelOf } from '../support/model.js';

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

  it('reads datetimes as local ones where a body takes them apart', () => {
    const model = modelOf(
      module(`<entity name="A"><many-to-one name="a" ref="A"/><datetime name="at"/>
        <integer name="year">return (at == null ? a.getA().getAt() : this.getCreatedOn()).getYear() + at.getHour();</integer>
        <datetime name="next">return at.plusDays(1);</datetime></entity>`),
    );
    assert.deepEqual(
      ['year', 'next'].map((name) => field(model, name).body.code.replaceAll('Computed.', '')),
      [
        'return (local(at) == null ? local(a.getA().getAt()) : local(this.getCreatedOn())).getYear() + local(at).getHour();',
        'return instant(local(at).plusDays(1));',
      ],
    );
  });

  it('keeps the constants of every module', () => {
    const code = (java) => module(`<entity name="A"><extra-code><![CDATA[${java}]]></extra-code></entity>`);
    const model = expectDiagnostics(
      [
        code('public static final int A = -1; /* ; */ static public final long B = 1_000L; static final int C = 010;'),
        code(`§public int sum() { return A + 1; } public static final String D = "a;\\"" + "b"; static final Integer E = A;
          public static final BigDecimal F = new BigDecimal("1.50");`),
      ],
      'not-applied: only constants',
    );
    assert.deepEqual(
      model.entities[0].constants.map(({ name, value }) => `${name}=${value}`),
      ['A=-1', 'B=1000', 'C=8', 'D=a;"b', 'E=-1', 'F=1.50'],
    );
  });

  it('keeps the history of the fields that <track> lists, or of all', () => {
    const model = modelOf(
      module(`<entity name="A"><string name="a"/><string name="b"/><track><field name="a" on="UPDATE"/></track></entity>
        <entity name="B"><track/></entity>`),
    );
    assert.deepEqual(
      [field(model, 'a').history, field(model, 'b').history, ...model.entities.map(({ history }) => history)],
      [true, undefined, undefined, true],
    );
  });

  it("names tables letter by letter in Axelor's first namespace", () => {
    const early = module('<entity name="DMSFile"/>').replace(
      '>',
      ' xmlns="http://apps.axelor.com/xml/ns/domain-models">',
    );
    assert.equal(modelOf(early).entities[0].table, 'CONTACT_D_M_S_FILE');
  });

  describe("and the platform's entities", () => {
    const refersTo = (name) => module(`<entity name="A"><many-to-one name="a" ref="com.axelor.${name}"/></entity>`);

    it('has those that are needed built in, with no screens', () => {
      const { entities, grids } = modelOf(refersTo('auth.db.User'));
      assert.deepEqual(
        [entities.map(({ table }) => table), grids.map(({ name }) => name)],
        [['CONTACT_A', 'AUTH_USER', 'AUTH_GROUP', 'AUTH_ROLE'], ['AGrid']],
      );
    });

    it('completes one that a module adds to', () => {
      const model = modelOf(`<domain-models><module name="x" package="com.axelor.team.db"/>
        <entity name="TeamTask"><string name="name" title="Task"/><string name="colour"/></entity></domain-models>`);
      const { required, title } = field(model, 'name');
      assert.deepEqual([model.entities[0].table, required, title], ['TEAM_TASK', true, 'Task']);
      assert.ok(field(model, 'assignedTo') && field(model, 'colour'));
    });

    it('has no fault in any of them', () =>
      void modelOf(...listPackageFiles('templates/axelor').map((name) => readPackageFile(`templates/axelor/${name}`))));
  });

  it('changes nothing in a project that began before it read all this', () => {
    const yard = ['domains', 'views'].map((name) => readPackageFile(`test/fixtures/axelor-yard/${name}.xml`));
    const stub =
      '<domain-models><module name="auth" package="com.axelor.auth.db"/><entity name="User"/></domain-models>';
    const { model } = check({ ui: 'vue', earlierDefaults: defaultsOfFormat(2) }, ...yard, stub);
    const named = (name) => model.entities.find((entity) => entity.name === name);
    const { fields, finders } = named('Boat');
    assert.deepEqual(
      fields.filter((each) => each.encrypted ?? each.history ?? each.options ?? (each.body && !each.transient)),
      [],
    );
    assert.deepEqual([finders, model.entities.filter(({ auditable }) => auditable)], [[], []]);
    assert.ok(model.grids.every(({ builtIn }) => builtIn));
    assert.ok(named('User').fields.every(({ implicit }) => implicit));
  });

  itDiagnoses(module, [
    ['<entity name="A"><string name="a"/><index columns="a,§b"/></entity>', 'dangling-reference: index is left out'],
    [
      '<entity name="A" strategy="JOINED"><unique-constraint columns="§b"/></entity><entity name="B" extends="A"><string name="b"/></entity>',
      'dangling-reference: constraint is left out',
    ],
    [
      '<entity name="A"><one-to-many name="as" ref="A" mappedBy="§a"/></entity>',
      'dangling-reference: A.as is left out',
    ],
    ['<entity name="A"><track><field name="§a"/></track></entity>', 'dangling-reference: to track'],
    [
      '<entity name="A"><finder-method name="f" using="A:a" filter="self.id = :a.§b"/></entity>',
      'not-applied: A.f is left out',
    ],
    [computed('return Beans.get(Namer.class).name(this);'), 'not-applied: "Beans"'],
    [computed('at = at.plusDays(1); return "";'), 'not-applied: "at"'],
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
      '<entity name="A"><extra-code>§int x;</extra-code><string name="s" unique="true" encrypted="§true" §novel="1"/></entity>',
      'not-applied: <extra-code>',
      'not-applied: unencrypted',
      'not-applied: "novel"',
    ],
    [
      '<entity name="A"><many-to-one name="u" ref="§com.axelor.auth.db.UserToken"/></entity>',
      'unknown-reference: add the domain files of axelor-core',
    ],
    [
      '<entity name="A"><finder-method name="findIt" using="String:x" filter="self.§archived = :x"/></entity>',
      'not-applied: A.findIt is left out',
    ],
  ]);
});
