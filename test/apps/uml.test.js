import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, routeOf, showLogOnFailure, start } from '../support/application.js';
import { createDatabase } from '../support/databases.js';
import { CORPUS, needCorpus, REPOSITORY } from '../support/environment.js';
import { GENERATED_JAVA, Project } from '../support/project.js';

const fixture = (name) => join(REPOSITORY, 'test/fixtures/uml', name);
const inCorpus = (...names) => names.map((name) => join(CORPUS, 'xmi', name));
const BOAT = {
  hullNumber: 'B1',
  launched: '2024-05-06T07:08:09Z',
  insured: true,
  price: 12350,
  rig: '01',
  logbook: 'Fair winds. '.repeat(5000),
};

describe('applications from UML', () => {
  let app;

  before(function () {
    needCorpus(this);
  });

  showLogOnFailure(() => app);
  afterEach(() => app?.stop());

  /** The models share an application, since a build takes long. */
  async function run(database, paths, prepare = () => {}) {
    const project = Project.create(...[...paths, fixture('harbour.uml2')].flatMap((path) => ['--model', path]));
    project.write('src/main/java/com/acme/HarbourResource.java', readFileSync(fixture('HarbourResource.java')));
    prepare(project);
    build(project, { database: database.kind });
    app = await start(project, database);
    const model = JSON.parse(project.run('model', '--json').stdout);
    for (const { name } of model.grids) assert.deepEqual((await app.admin.search(routeOf(name))).results, []);
    for (const { name } of model.forms) await app.admin.refused(400, `${routeOf(name)}/load`, { query: { key: {} } });
    return project;
  }

  async function storesBoats(more) {
    const { id } = await app.admin.create('boatForm', { ...BOAT, ...more });
    const stored = await app.admin.load('boatForm', { id });
    for (const [name, value] of Object.entries({ ...BOAT, ...more, price: 12400 }))
      assert.equal(stored[name], value, name);
    assert.equal((await app.admin.request('harbour/crew')).text, '[Ann, Bo, Cy]');
    assert.equal((await app.admin.request('harbour/twins')).text, 'refused');
    return id;
  }

  it('have the mappings of the how-tos, and DAOs that find', async function () {
    const database = createDatabase(this, 'postgresql');
    const project = await run(database, inCorpus('HowToModel.xml.zip', 'demo-ejb3.xmi', 'timetracker.xmi'), (project) =>
      project.write(
        'src/main/java/com/acme/ProbeResource.java',
        `package com.acme;
        import java.time.LocalDate;
        import org.andromda.test.howto7.a.*;
        @jakarta.ws.rs.Path("/probe") public class ProbeResource {
          @jakarta.inject.Inject PersonDao people;
          @jakarta.ws.rs.GET @jakarta.transaction.Transactional public String find() {
            for (int year : new int[] {1980, 1990, 2000}) {
              Person person = new Person();
              person.setName("born " + year);
              person.setBirthDate(LocalDate.of(year, 1, 1));
              people.create(person);
            }
            return people.loadAll().size() + " " + people.findByNameOrBirthDate("born 1980", LocalDate.of(2000, 1, 1)).size();
          }
        }`,
      ),
    );
    const columnsOf = (table) =>
      database
        .query(
          `select column_name || ' ' || coalesce(character_maximum_length::text, data_type) || ' ' || is_nullable from information_schema.columns where table_name = '${table}' order by 1`,
        )
        .split('\n');
    assert.deepEqual(columnsOf('mycar'), ['id bigint NO', 'name 20 NO', 'serial 20 NO', 'type 20 NO']);
    assert.deepEqual(columnsOf('howto1_d_car'), ['name 20 NO', 'serial 20 NO', 'type 20 NO']);
    assert.ok(columnsOf('howto1_e_car').includes('name 20 YES'));
    assert.deepEqual(
      columnsOf('howto1_g_car').filter((column) => /text|bytea/.test(column)),
      ['information text NO', 'picture bytea NO', 'type text NO'],
    );
    assert.deepEqual(columnsOf('howto1_h_car'), [
      'cname 20 NO',
      'gear_ratio numeric NO',
      'id bigint NO',
      'serial 15 NO',
      'type 15 NO',
    ]);
    assert.ok(columnsOf('howto2_a_car').includes('owner_fk bigint NO'));
    assert.deepEqual(columnsOf('howto2_e_person2howto2_e_car'), ['company_cars_fk bigint NO', 'owners_fk bigint NO']);
    assert.equal((await app.admin.request('probe')).text, '3 2');

    const id = await storesBoats({ surveyed: '2024-05-06' });
    assert.equal(
      database.query(`select insured || ' ' || price || ' ' || rig from boat where id = ${id}`),
      'Y 12400 01',
    );
    assert.deepEqual(columnsOf('boat2sailor'), ['boat_fk bigint NO', 'crew_fk bigint NO']);
    assert.equal(project.read(`${GENERATED_JAVA}/com/acme/harbour/Boat.java`).match(/@Lob\b/g).length, 2);
  });

  it("follow an andromda.xml, with ArgoUML's timetracker and the cartridge's test model", async function () {
    const models = inCorpus('timetracker-argouml.zargo', 'EJB3CartridgeTestModel.uml');
    const project = await run(createDatabase(this, 'h2'), [...models, fixture('andromda.xml')]);
    await storesBoats({ surveyed: '2024-05-06T10:30:00Z', photoURL: 'x'.repeat(40) });
    assert.match(project.read(project.migrations()[0]), /PHOTO_U_R_L varchar\(40\)[^]*BOAT2CREW \(\s*BOAT_ID_FK /i);
    const person = {
      username: 'u',
      password: 'hunter2',
      firstName: 'F',
      lastName: 'L',
      email: 'e',
      isActive: true,
      creationDate: '2024-01-01T00:00:00Z',
      comment: 'c',
    };
    const user = await app.admin.create('userForm', person);
    const { status } = await app.admin.create('timecardForm', {
      status: 'Draft',
      startDate: '2024-01-02T00:00:00Z',
      comments: 'c',
      submitter: user.id,
      approver: user.id,
    });
    assert.deepEqual([status, user.password], ['Draft', undefined]);
  });
});
