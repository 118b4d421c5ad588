import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { oldIvifProject } from '../support/classic.js';
import { PEOPLE } from '../support/model.js';
import { Project } from '../support/project.js';

const stackOf = (project) => {
  const { server, ui } = JSON.parse(project.read('.yo-rc.json'))['generator-ivif'];
  return [server, ui];
};

describe('adopting an IVIF project', () => {
  const SERVICE = 'src/main/java/com/acme/service/PersonService.java';
  let project;

  beforeEach(() => {
    project = oldIvifProject();
    project.write('src/main/ivif/people.xml', PEOPLE);
    project.write('README.md', 'Ours');
    project.write('.gitignore', 'target/\r\nsrc/main/ivif-generated-sources');
    project.write(
      SERVICE,
      'package com.acme.service;\nimport java.util.Date;\nimport javax.ejb.Stateless;\nimport javax.sql.DataSource;\npublic class PersonService {}\n',
    );
  });

  it('keeps every byte, in place or set aside, and shows what it changes', () => {
    const { '.gitignore': ignored, ...before } = project.snapshot();
    const output = project.ok('new', '--yes', '--package', 'com.acme');
    const after = project.snapshot();
    const moved = Object.keys(before).filter((path) => after[path] !== before[path]);
    assert.deepEqual(
      moved.map((path) => path.replace(/.*\//, '')),
      [
        'pom.xml',
        'User.java',
        'Leftover.java',
        'PersonService.java',
        'GreetingWS.java',
        'RestApplication.java',
        'persistence.xml',
        'index.html',
      ],
    );
    for (const path of moved) assert.equal(after[`before-adoption/${path}`], before[path], path);
    assert.notEqual(after['.gitignore'], ignored);
    assert.match(project.read('.gitignore'), /^target\/\r\nsrc\/main\/ivif-generated-sources\r\nnode_modules\/\r\n/);
    assert.match(output, /^-import javax.ejb.Stateless;\n[^]*^\+import jakarta.ejb.Stateless;/m);
    assert.match(output, /PersonService.java: dates\n[^]*docs\/adopting.md/);
    assert.match(project.read(SERVICE), /javax.sql.DataSource[^]*class PersonService extends PersonBaseService \{/);
    assert.deepEqual(stackOf(project), ['wildfly', 'angularjs']);
    project.ok('generate', '--check');
  });

  it('changes only names in a file, whatever its encoding and its line ends', () => {
    const file = (line) => Buffer.from(`// Größe\r\n${line}\r\n`, 'latin1');
    const changes = {
      'import javax.annotation.security.RolesAllowed;': 'import jakarta.annotation.security.RolesAllowed;',
      'import javax.ws.rs.*;': 'import jakarta.ws.rs.*;',
      'import javax.annotation.processing.Filer;': undefined,
      'import javax.transaction.xa.Xid;': undefined,
      'import com.mysema.query.types.path.StringPath;': 'import com.querydsl.core.types.dsl.StringPath;',
      'import com.mysema.query.BooleanBuilder;': 'import com.querydsl.core.BooleanBuilder;',
      'import org.codehaus.jackson.map.ObjectMapper;': 'import com.fasterxml.jackson.databind.ObjectMapper;',
      'import static com.acme.ws.PeopleBaseWS.*;': 'import com.acme.ws.*;',
      'GridSearchParam<PeopleSearchFilter> param;': 'com.acme.ws.PeopleSearchParam param;',
    };
    const path = 'src/main/java/com/acme/Old.java';
    project.write(path, file(Object.keys(changes).join('\r\n')));
    project.ok('new', '--yes', '--package', 'com.acme');
    const converted = Object.entries(changes).map(([before, after = before]) => after);
    assert.deepEqual(readFileSync(project.path(path)), file(converted.join('\r\n')));
  });

  it('moves nothing when the model has a fault', () => {
    project.write('src/main/ivif/bad.xml', '<entities><entity name="A"/></entities>');
    const before = project.snapshot();
    assert.equal(project.run('new', '--yes').status, 1);
    assert.deepEqual(project.snapshot(), before);
  });

  it('refuses a Maven project that has no model', () => {
    rmSync(project.path('src/main/ivif'), { recursive: true });
    const { status, stderr } = project.run('new', '--yes');
    assert.deepEqual([status, /no model in src\/main\/ivif/.test(stderr)], [2, true]);
  });

  it('takes up a project of its own that has lost its settings', () => {
    project = Project.create('--server', 'wildfly');
    const before = project.snapshot();
    rmSync(project.path('.yo-rc.json'));
    assert.match(project.run('new', '--yes', '--name', 'Shop').stderr, /Give --database/);
    project.ok('new', '--yes', '--name', 'Shop', '--database', 'h2');
    assert.deepEqual(project.snapshot(), before);
  });
});

describe('switching the server and the front end', () => {
  const SERVICE = 'src/main/java/com/acme/service/BookService.java';
  const CLIENT = 'src/main/webapp/services/shelf.ts';
  let project;

  beforeEach(() => {
    project = Project.create('--server', 'quarkus');
    project.ok('entity', 'Book', '--field', 'title:string');
    project.write(
      'src/main/ivif/shelf.xml',
      '<views><grid name="Shelf" entity="Book" on-open="$inject(shelf).open()"><column ref="title"/></grid></views>',
    );
    project.ok('generate');
  });

  it('keeps what was written by hand, and comes back to the same files', () => {
    project.replace(
      SERVICE,
      /ApplicationScoped;\n\n\/\*\*.*\n/,
      'ApplicationScoped;\nimport jakarta.inject.Inject;\n\n/** Ours. */\n',
    );
    project.replace(SERVICE, 'BookBaseService {', 'BookBaseService implements Cloneable {');
    project.replace(CLIENT, /import \{ notWritten[^]*/, 'export default reactive({ open() {} });\n');
    project.replace('pom.xml', /\n {4}<\/dependencies>/, '\n        <dependency>ours</dependency>$&');
    const before = project.snapshot();

    assert.match(project.ok('generate', '--server', 'wildfly', '--ui', 'angularjs'), /server\.yml/);
    assert.deepEqual(stackOf(project), ['wildfly', 'angularjs']);
    assert.match(
      project.read(SERVICE),
      /import jakarta.ejb.Stateless;\nimport jakarta.inject.Inject;\n\n\/\*\* Ours. \*\/\n@Stateless\n.*Cloneable/,
    );
    assert.equal(project.read(CLIENT), "import { reactive } from '@ivif';\nexport default reactive({ open() {} });\n");
    assert.match(project.read('pom.xml'), /<packaging>war[^]*ours/);
    assert.deepEqual(
      project.files().filter((path) => /quarkus|\.vue$/.test(path)),
      [],
    );

    project.ok('new', '--server', 'quarkus', '--ui', 'vue');
    assert.deepEqual(project.snapshot(), before);
  });

  it('changes nothing when the model has pages that need Vue', () => {
    project.ok('controller', 'Books', '--entity', 'Book');
    const before = project.snapshot();
    const { status, stderr } = project.run('generate', '--ui', 'angularjs');
    assert.deepEqual([status, stderr.match(/error needs-vue/g).length, /--ui vue/.test(stderr)], [1, 1, true]);
    assert.equal(project.run('check', '--ui', 'angularjs').status, 1);
    assert.match(project.run('generate', '--server', 'wildfy').stderr, /did you mean "wildfly"/);
    assert.deepEqual(project.snapshot(), before);
  });
});
