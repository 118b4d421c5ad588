import { execFileSync, spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { atExit, REPOSITORY } from './environment.js';

const [FIELD, ROW, LINE_BREAK] = ['\u001f', '\u001e', '\u001d'];

/** The drivers in the versions that a generated project gets. */
function classPath() {
  const pom = readFileSync(join(REPOSITORY, 'templates/wildfly/pom-plugins.xml.ejs'), 'utf8');
  const drivers = [...pom.matchAll(/\['([\w.]+)', '(h2|postgresql|mariadb-java-client)', '([\d.]+)'\]/g)];
  const folder = join(REPOSITORY, 'target/drivers');
  return drivers
    .map(([, group, artifact, version]) => {
      const jar = join(folder, `${artifact}-${version}.jar`);
      const copy = [`-Dartifact=${group}:${artifact}:${version}`, `-DoutputDirectory=${folder}`];
      const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy';
      if (!existsSync(jar)) execFileSync('mvn', ['--batch-mode', '--quiet', goal, ...copy], { cwd: REPOSITORY });
      return jar;
    })
    .join(delimiter);
}

/** Runs SQL through the real drivers, without an application. Each database keeps one connection until `close`. */
export function openJdbc() {
  const java = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Dmariadb.logging.disable=true', '-cp', classPath()];
  const child = spawn('java', [...java, join(REPOSITORY, 'test/support/Jdbc.java')], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  atExit(() => child.kill('SIGKILL'));
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    /** Resolves with the rows, each a list of texts. */
    async run({ kind, url, user, password }, sql) {
      child.stdin.write(`${[url, user, password, sql].join(FIELD).replace(/\r?\n/g, LINE_BREAK)}\n`);
      const { value = 'failed\u001ethe JVM has ended' } = await answers.next();
      const [outcome, ...rows] = value.replaceAll(LINE_BREAK, '\n').split(ROW);
      if (outcome !== 'ok') throw new Error(`${kind}: ${rows.join()}\n${sql.slice(0, 2000)}`);
      return rows.map((row) => row.split(FIELD));
    },
    close: () => child.stdin.end(),
  };
}
