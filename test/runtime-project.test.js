import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create } from 'xmlbuilder2';
import { REPOSITORY } from './support/environment.js';
import { Project } from './support/project.js';

const parse = (pom) => create(pom.replace(/<!--.*?-->/gs, '')).end({ format: 'object' }).project;
const listOf = (elements) => [elements ?? []].flat();

/** The version of each library and plugin, by its artifact. It is undefined where a BOM gives it. */
function versionsIn({ properties, dependencyManagement, dependencies, build }) {
  const artifacts = [
    dependencyManagement?.dependencies.dependency,
    dependencies?.dependency,
    build?.plugins.plugin,
  ].flatMap(listOf);
  const resolve = (version) => version?.replace(/\$\{(.+?)\}/g, (_, name) => properties[name]);
  return new Map(artifacts.map(({ artifactId, version }) => [artifactId, resolve(version)]));
}

describe('the Maven project of the runtime', () => {
  const runtime = parse(readFileSync(join(REPOSITORY, 'pom.xml'), 'utf8'));

  for (const profile of runtime.profiles.profile)
    it(`has the versions that a project on ${profile.id} gets, and no library that it lacks`, () => {
      const project = Project.create('--server', profile.id);
      assert.doesNotMatch(project.read('pom.xml'), /cron-utils|querydsl/);
      project.write('src/main/ivif/settings.xml', '<configurations><querydsl value="true"/></configurations>');
      project.ok('service', 'Night', '--operation', 'purge', '--schedule', 'purge=0 2 * * *');
      const generated = parse(project.read('pom.xml'));
      const expected = versionsIn(generated);
      const actual = new Map([...versionsIn(runtime), ...versionsIn(profile)]);
      actual.delete('maven-checkstyle-plugin');
      if (expected.has('quarkus-junit')) expected.set('junit-jupiter', undefined);

      assert.deepEqual(actual, new Map([...expected].filter(([artifact]) => actual.has(artifact))));
      for (const [name, value] of Object.entries(runtime.properties)) assert.equal(value, generated.properties[name]);
    });
});
