import { DENY_ALL } from '../../model/access.js';
import { widgetsOf } from '../../model/program.js';
import { type Cartridge, type Database, FOLDERS, type OutputFile, type Owner } from '../cartridge.js';
import { mermaidDiagram } from '../diagram.js';
import { javaPath } from '../java/java-file.js';
import { artifactId } from '../project-names.js';
import { routeOf } from '../server/resources.js';
import { render, runtimeFiles } from '../templates.js';

/** More would not be readable on a page. */
const DRAWN_ENTITIES = 40;

const JDBC_URLS: Record<Database, (name: string) => string> = {
  h2: (name) => `jdbc:h2:file:./data/${name};WRITE_DELAY=0;LOCK_TIMEOUT=10000`,
  postgresql: (name) => `jdbc:postgresql://localhost:5432/${name}`,
  mariadb: (name) => `jdbc:mariadb://localhost:3306/${name}`,
};

/** The Maven project around the generated code, and what ties that code to Quarkus. */
export const quarkusCartridge: Cartridge = {
  name: 'quarkus',
  generate({ model, project }) {
    const { basePackage, migrations } = model.settings;
    const artifact = artifactId(project);
    const databaseName = artifact.replaceAll('-', '_');
    const view = {
      ...project,
      artifact,
      basePackage,
      migrations,
      databaseName,
      url: JDBC_URLS[project.database](databaseName),
      roles: model.roles.join(','),
      diagram: model.entities.length > 0 && model.entities.length <= DRAWN_ENTITIES && mermaidDiagram(model),
      // What these widgets show is at addresses that the model chooses.
      showsMedia: model.pages
        .flatMap(({ content }) => widgetsOf(content))
        .some(({ name }) => ['Image', 'Media', 'GMap'].includes(name)),
      grids: model.grids.filter(({ roles, guards }) => ![roles, ...guards].flat().includes(DENY_ALL)).map(routeOf),
    };
    const file = (path: string, template: string, owner: Owner): OutputFile => ({
      path,
      content: render(`quarkus/${template}`, view),
      owner,
    });
    return [
      ...runtimeFiles('quarkus/runtime', FOLDERS.generatedJava),
      file('pom.xml', 'pom.xml', 'user'),
      file('README.md', 'README.md', 'user'),
      file('.gitignore', 'gitignore', 'user'),
      file(`${FOLDERS.resources}/application.properties`, 'application.properties', 'user'),
      file(`${FOLDERS.generatedResources}/META-INF/microprofile-config.properties`, 'defaults.properties', 'generator'),
      file(`${FOLDERS.generatedResources}/META-INF/ivif-grids.txt`, 'grids.txt', 'generator'),
      file(javaPath(FOLDERS.tests, `${basePackage}.ApplicationTest`), 'ApplicationTest.java', 'user'),
    ];
  },
};
