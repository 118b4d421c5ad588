import assert from 'node:assert/strict';
import { load } from 'js-yaml';
import { Project } from '../support/project.js';

const FILES = ['Dockerfile', '.dockerignore', 'compose.yaml', '.github/workflows/build.yml'];

describe('--shipping and --monitoring', () => {
  it('add to a project what a new one gets, and take back all that has no edits', () => {
    const [project, plain] = [Project.create('--server', 'quarkus'), Project.create('--server', 'quarkus')];
    assert.deepEqual(
      FILES.filter((path) => project.has(path)),
      [],
    );
    project.ok('generate', '--shipping', '--monitoring');
    assert.deepEqual(
      project.snapshot(),
      Project.create('--server', 'quarkus', '--shipping', '--monitoring').snapshot(),
    );
    assert.match(project.read('pom.xml'), /quarkus-logging-json[^]*quarkus-micrometer-registry-prometheus/);
    project.replace('Dockerfile', 'node:22', 'node:24');
    project.ok('generate', '--no-shipping', '--no-monitoring');
    assert.deepEqual(
      FILES.filter((path) => project.has(path)),
      ['Dockerfile'],
    );
    assert.equal(project.read('pom.xml'), plain.read('pom.xml'));
  });

  it('give the application its database, and the key of its encrypted fields', () => {
    const project = Project.create('--server', 'wildfly', '--database', 'mariadb', '--shipping');
    project.ok('entity', 'Card', '--field', 'number:string:encrypted');
    const { application, database } = load(project.read('compose.yaml')).services;
    const { IVIF_DATABASE_URL, IVIF_DATABASE_USER, IVIF_DATABASE_PASSWORD, IVIF_ENCRYPTION_KEY } =
      application.environment;
    const { MARIADB_DATABASE, MARIADB_USER, MARIADB_PASSWORD } = database.environment;
    assert.deepEqual(
      [IVIF_DATABASE_URL, IVIF_DATABASE_USER, IVIF_DATABASE_PASSWORD],
      [`jdbc:mariadb://database:3306/${MARIADB_DATABASE}`, MARIADB_USER, MARIADB_PASSWORD],
    );
    assert.match(IVIF_ENCRYPTION_KEY, /^\$\{IVIF_ENCRYPTION_KEY:\?/);
  });
});
