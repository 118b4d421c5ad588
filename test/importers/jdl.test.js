import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { Diagnostics } from '../../dist/lib/diagnostics/diagnostics.js';
import { formatDiagnostic } from '../../dist/lib/diagnostics/format.js';
import { readJdl } from '../../dist/lib/importers/jdl/read-jdl.js';
import { writeEntity, writeSelection } from '../../dist/lib/writers/descriptions.js';
import { REPOSITORY } from '../support/environment.js';
import { modelOf } from '../support/model.js';

const MARINA = readFileSync(join(REPOSITORY, 'test/fixtures/jdl/marina.jdl'), 'utf8');

function read(text) {
  const diagnostics = new Diagnostics();
  return { found: readJdl({ path: 'a.jdl', text }, diagnostics), diagnostics: diagnostics.list() };
}

/** The import of a text, with the checked Model of the files that it gives. */
function imported(text) {
  const { found, diagnostics } = read(text);
  assert.deepEqual(diagnostics.map(formatDiagnostic), []);
  const files = [];
  const edit = { create: (folder, name, extension, content) => files.push(content) };
  for (const entity of found.entities) writeEntity(edit, entity);
  for (const selection of found.selections) writeSelection(edit, selection);
  const model = modelOf(...files);
  const entity = (name) => model.entities.find((each) => each.name === name);
  const field = (path) => entity(path.split('.')[0]).fields.find(({ name }) => name === path.split('.')[1]);
  return { ...found, model, entity, field, report: found.notes.join('\n') };
}

const pick = (object, ...keys) => keys.map((key) => object[key]);

/** Each relation field as `Owner.name type`, with `<` before the end that owns it and `!` if it is required. */
function relationsOf(text) {
  return imported(text).model.entities.flatMap(({ name: owner, fields }) =>
    fields
      .filter(({ type }) => type.includes('-to-'))
      .map(
        ({ name, type, mappedBy, required }) =>
          `${owner}.${name} ${type}${mappedBy ? ` <${mappedBy.name}` : ''}${required ? '!' : ''}`,
      ),
  );
}

describe('JDL', () => {
  describe('fields', () => {
    it('have every type', () => {
      const types = imported(MARINA)
        .entity('Boat')
        .fields.filter(({ kind, implicit }) => kind === 'value' && !implicit)
        .map(({ type }) => type);
      assert.equal(
        types.join(' '),
        'long long string string enum float double integer long decimal boolean date datetime datetime time long uuid binary text string',
      );
    });

    it('have their validations, with constants', () => {
      const { field } = imported(MARINA);
      assert.deepEqual(pick(field('Boat.name'), 'required', 'min', 'length'), [true, '2', 40]);
      assert.deepEqual(pick(field('Boat.callSign'), 'unique', 'pattern'), [true, '^[A-Z]{2}\\d{3}$']);
      assert.deepEqual(pick(field('Boat.metres'), 'min', 'max'), ['1.5', '60']);
      assert.equal(field('Boat.photo').max, '100000');
    });

    it('may be named like keywords, and need no commas or line ends', () => {
      const { entity } = imported(
        'entity A { to String required min Integer min(-1)\n required Boolean\n unique Long unique, Entity UUID pattern String }',
      );
      assert.deepEqual(
        entity('A').fields.map(({ name, required, unique }) => name + (required ? '!' : '') + (unique ? '=' : '')),
        ['id', 'version', 'to!', 'min', 'required', 'unique=', 'entity', 'pattern'],
      );
    });

    it('become a text where a string would be too long', () => {
      const { field } = imported('entity A { a String maxlength(100000) b String minlength(300) }');
      assert.deepEqual([pick(field('A.a'), 'type', 'max'), field('A.b').type], [['text', '100000'], 'text']);
    });

    it('keep a pattern as it is written', () => {
      for (const pattern of ['https?://x/#y', '[/)]+', '(a/)b', '\\/\\*"\'', '&lt;&<'])
        assert.equal(imported(`entity A { a String pattern(/${pattern}/) /** (/) */ }`).field('A.a').pattern, pattern);
      assert.equal(imported('entity A { a String pattern("a+") }').field('A.a').pattern, 'a+');
      assert.equal(imported('entity A { a String pattern(/ a b /) }').field('A.a').pattern, '\\x20a b\\x20');
    });

    it('lose, with a note, what cannot hold', () => {
      const { field, report } = imported(
        'entity A {\n a String pattern(/[a-Z]/)\n b Blob unique\n @defaultValue(x) c Long\n @DefaultValue(7) d Long }',
      );
      assert.deepEqual([field('A.a').pattern, field('A.c').default, field('A.d').default], [undefined, undefined, '7']);
      assert.match(report, /Line 2: The pattern of A.a .*\nLine 3: A.b .*unique.\nLine 4: The default of A.c/);
    });
  });

  it('gives an entity the key that it declares, or else a generated one', () => {
    const { model, field } = imported(MARINA);
    assert.deepEqual(
      model.entities.map(({ name, key: [key] }) => `${name}.${key.name} ${key.generator?.strategy ?? key.type}`),
      [
        'Boat.id sequence',
        'Survey.id sequence',
        'Pontoon.code string',
        'Regatta.id uuid',
        'Tide.id sequence',
        'User.id sequence',
      ],
    );
    assert.deepEqual([field('Boat.lockVersion').version, Boolean(field('Boat.version').version)], [true, false]);
  });

  it('stores an option by its name, and shows its value', () => {
    const { model } = imported('enum A { IN_USE, SMS_TEXT, B (other) C ("\\"1\\" // & é"), } enum Size { S XL }');
    assert.deepEqual(
      model.selections.map(({ options }) => options.map(({ value, title }) => `${value}=${title}`)),
      [
        ['IN_USE=In use', 'SMS_TEXT=SMS text', 'B=other', 'C="1" // & é'],
        ['S=S', 'XL=XL'],
      ],
    );
  });

  it('keeps documentation comments, and no others', () => {
    const { model, entity, field } = imported(`/** A header. */ /* no */ // no
      /** One.
       * Two. */ @dto(mapstruct) entity A {
        a String /** After a. */
        /** Before b. */ b String, /** Before c. */ c String /* no */
      }
      /** States. */ enum S { /** On. */ ON, OFF /** Off. */ }
      relationship OneToOne { /** Next. */ A{next} to /** Previous. */ A{previous} }`);
    assert.equal(entity('A').documentation, 'One.\nTwo.');
    assert.deepEqual(
      ['a', 'b', 'c', 'next', 'previous'].map((name) => field(`A.${name}`).help),
      ['After a.', 'Before b.', 'Before c.', 'Next.', 'Previous.'],
    );
    assert.equal(model.selections[0].documentation, 'States.\nON: On.\nOFF: Off.');
  });

  describe('relationships', () => {
    for (const [written, ...expected] of [
      ['OneToOne { A{b required} to B }', 'A.b one-to-one!'],
      ['OneToOne { A to B }', 'A.b one-to-one', 'B.a one-to-one <b'],
      ['OneToOne { A{b} to @Id B }', 'A.b one-to-one!'],
      ['OneToOne { A to A }', 'A.a one-to-one', 'A.a2 one-to-one <a'],
      ['ManyToOne { A{Owner} to B }', 'A.owner many-to-one'],
      ['ManyToOne { A to B{child} }', 'A.b many-to-one', 'B.children one-to-many <b'],
      ['OneToMany { A{line} to B }', 'A.lines one-to-many <a', 'B.a many-to-one'],
      ['OneToMany { A{line} to B{head required} }', 'A.lines one-to-many <head', 'B.head many-to-one!'],
      ['ManyToMany { A{tag} to B{post}, A{tag} to B{post}, }', 'A.tags many-to-many', 'B.posts many-to-many <tags'],
      ['ManyToOne { A{parent required} to A }', 'A.parent many-to-one'],
      [
        'OneToMany { A{line} to B } relationship ManyToOne { B{a required} to A }',
        'A.lines one-to-many <a',
        'B.a many-to-one!',
      ],
      [
        'OneToMany { A{item} to B A{spare} to B }',
        'A.items one-to-many <a',
        'A.spares one-to-many <a2',
        'B.a many-to-one',
        'B.a2 many-to-one',
      ],
    ])
      it(written, () => assert.deepEqual(relationsOf(`entity A entity B {} relationship ${written}`), expected));

    it('make the field that most of them ask for the display name', () => {
      const { field, entities } = imported(MARINA);
      assert.deepEqual([field('Boat.name').displayName, Boolean(field('Boat.callSign').displayName)], [true, false]);
      assert.equal(entities.find(({ name }) => name === 'Regatta').screens.shownBy.winner, 'callSign');
    });

    it('bring the built-in entities, with or without the option and a declaration', () => {
      for (const text of [
        'entity A relationship ManyToOne { A{user(login)} to User }',
        'entity A entity User { nick String } relationship OneToOne { A{user} to User with builtInEntity }',
        'entity A entity User relationship OneToOne { A{user(login)} to User with jpaDerivedIdentifier }',
      ])
        assert.equal(imported(text).field('User.login').required, true, text);
      assert.equal(imported('entity A relationship ManyToMany { A to Authority }').field('Authority.name').id, true);
      const own = imported('entity A entity User { nick String } relationship ManyToOne { A{user(nick)} to User }');
      assert.deepEqual([own.field('User.login'), own.report], [undefined, '']);
    });
  });

  it('makes one application of several, and folds their options into one note', () => {
    const { suggested, entity, entities, notes } = imported(`
      application { config { baseName billing applicationType microservice serverPort 8081 } entities B readOnly * }
      application {
        config { baseName webShop, applicationType gateway, packageName com.shop, prodDatabaseType mariadb }
        config(my-blueprint) { theme "dark" sizes ["a", "b"] }
        entities * except C
      }
      deployment { appsFolders [webShop] }
      entity A entity B @ChangelogDate(20240101) entity C
      skipClient for A
      dto all with mapstruct except A, B
      audit * with envers`);
    assert.deepEqual(suggested, { name: 'Web shop', package: 'com.shop', database: 'mariadb' });
    assert.deepEqual([entity('A').menu, entity('B').menu, entity('C').menu], ['Web shop', 'Billing', undefined]);
    assert.deepEqual(
      entities.map(({ screens }) => screens.readOnly),
      [undefined, true, undefined],
    );
    assert.deepEqual(notes, [
      'The 2 applications become one.',
      'These options have no effect here: @ChangelogDate, skipClient, dto, audit, serverPort, my-blueprint, deployment.',
    ]);
  });

  describe('faults', () => {
    for (const [marked, ...expected] of [
      ['§entiti A {}', 'jdl-syntax: did you mean "entity"'],
      ['entity A { a String§', 'jdl-syntax: expected "}", found the end'],
      ['entity A { a §}', "jdl-syntax: expected the field's type"],
      ['entity A { a§: String }', 'jdl-syntax: unexpected ":"'],
      ['entity A §/* never closed', 'jdl-syntax: the comment has no end'],
      ['enum A { B(§"b) }', 'jdl-syntax: no closing quote'],
      ['relationship §OneToMeny { A to B }', 'jdl-syntax: did you mean "OneToMany"'],
      ['entity A { a §Strng, b §A }', 'unknown-reference: "String"', 'unknown-reference: with a relationship'],
      ['entity A {\n a String §requird\n b String }', 'unknown-reference: did you mean "required"'],
      ['MAX = 3 entity A { a String maxlength(§MAXX) }', 'unknown-reference: no constant'],
      ['entity A { a String §min(1) }', 'invalid-field: takes no min'],
      [
        'entity A { a String maxlength(§1.5) §minlength }',
        'invalid-value: whole number',
        'invalid-value: needs a value',
      ],
      ['entity A { §a Long min(2) max(1) }', 'invalid-field: minimum above'],
      ['entity A { §id Double }', 'invalid-field: cannot be a key'],
      ['entity §a entity B { §x-y String }', 'invalid-name: capital', 'invalid-name: letters'],
      ['entity A entity §A entity B(§a)', 'duplicate-name: an entity', 'duplicate-name: a table'],
      ['entity A { b String } relationship OneToOne { A{§b} to A }', 'duplicate-name: a field "b" of A'],
      ['enum §A {} enum B { X §X }', 'invalid-value: no values', 'duplicate-name: a value'],
      ['entity Book relationship ManyToOne { Book to §Boook }', 'unknown-reference: did you mean "Book"'],
      ['entity A paginate A, §B with pagination', 'not-applied: no entity "B"'],
    ])
      it(marked.replace(/\s+/g, ' '), () => {
        const { found, diagnostics } = read(marked.replaceAll('§', ''));
        const places = [...marked.matchAll('§')].map(({ index }, earlier) => index - earlier);
        assert.deepEqual(
          diagnostics.map(({ code, span }) => [code, span.start]),
          expected.map((each, index) => [each.split(':')[0], places[index]]),
        );
        diagnostics.forEach(({ message, hint }, index) =>
          assert.ok(`${message} ${hint}`.includes(expected[index].replace(/^[^:]*: /, '')), `${message} ${hint}`),
        );
        assert.equal(found !== undefined, expected[0].startsWith('not-applied'));
      });

    it('are all found in the JDL: a damaged file is refused there, or gives a sound model', () => {
      const words = MARINA.split(/(?<=\s)(?=\S)/);
      const place = fc.nat(words.length - 1);
      fc.assert(
        fc.property(place, fc.option(place, { freq: 3 }), (at, other) => {
          const text = words.with(at, other === null ? '' : words[other]).join('');
          const { found, diagnostics } = read(text);
          if (!found) assert.ok(diagnostics.some(({ severity }) => severity === 'error'));
          else if (diagnostics.length === 0) imported(text);
        }),
        { seed: Number(process.env.IVIF_SEED ?? 1), numRuns: Number(process.env.IVIF_RUNS ?? 100) },
      );
    });
  });
});
