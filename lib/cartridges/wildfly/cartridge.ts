import { type Cartridge, FOLDERS } from '../cartridge.js';
import { mavenProject } from '../maven/project.js';

const SERVER = 'src/main/wildfly';
const DESCRIPTORS = `${FOLDERS.generated}/WEB-INF`;

/** The arguments with which `java` starts the server that Maven has unpacked. */
export const WILDFLY_ARGUMENTS = `${SERVER}/java.args`;

/** What packs the generated code as a WAR, and sets WildFly up for it. */
export const wildflyCartridge: Cartridge = {
  name: 'wildfly',
  generate: (input) =>
    mavenProject(input, {
      version: '39.0.1.Final',
      testClass: 'ApplicationIT',
      files: {
        [WILDFLY_ARGUMENTS]: 'user',
        [`${SERVER}/server.yml`]: 'user',
        [`${SERVER}/security-realm.yml`]: 'user',
        [`${SERVER}/local.yml`]: 'user',
        [`${SERVER}/module.xml`]: 'user',
        [`${FOLDERS.resources}/META-INF/persistence.xml`]: 'user',
        [`${FOLDERS.web}/WEB-INF/jboss-web.xml`]: 'user',
        [`${FOLDERS.web}/WEB-INF/jboss-deployment-structure.xml`]: 'user',
        [`${DESCRIPTORS}/jboss-ejb3.xml`]: 'generator',
        [`${DESCRIPTORS}/classes/META-INF/services/org.hibernate.integrator.spi.Integrator`]: 'generator',
      },
    }),
};
