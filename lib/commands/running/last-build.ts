import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { sha256 } from '../../support/names.js';
import { readFromDisk } from '../../workspace/disk.js';
import { contentsOf, timesOf } from './fingerprints.js';
import type { Launch } from './launch.js';

const RECORD = 'target/ivif/last-build';

/** All else in the project may reach the application, through the build or a plugin of the user's. */
const NO_INPUT =
  /^(target|data|\.git|\.ivif|\.idea|\.vscode|nohup\.out|[^/]*\.log)$|(^|\/)node_modules$|\.(mv|trace|lock)\.db$/;
const BUILD_VARIABLES = /^(QUARKUS_|MP_|SMALLRYE_|MAVEN_|VITE_|NODE_|JAVA_|JDK_|IVIF_BEHIND_PROXY$)/i;

/** Tells whether what was built last is what a build would give now. */
export class LastBuild {
  private readonly inputs: string;

  /** `tools` says which versions build it. */
  constructor(
    private readonly root: string,
    private readonly launch: Pick<Launch, 'outputs'>,
    tools: string,
  ) {
    const pom = this.text('pom.xml');
    const variables = Object.entries(process.env).filter(
      ([name]) => BUILD_VARIABLES.test(name) || pom.includes(`\${env.${name}}`),
    );
    const settings = readFromDisk(homedir(), '.m2/settings.xml')?.toString();
    const files = contentsOf(root, [''], (path) => NO_INPUT.test(path));
    this.inputs = sha256(JSON.stringify([root, tools, variables.sort(), settings, files]));
  }

  get isCurrent(): boolean {
    return !this.hasOutsideInputs() && this.text(RECORD) === this.state();
  }

  /** Maven would keep its copy of a file that has gone, and pass over a source that came back with an older date. */
  discard(): void {
    for (const path of [RECORD, 'target/classes']) rmSync(join(this.root, path), { recursive: true, force: true });
  }

  /** The inputs are those from before the build, so a file that was saved during it counts as changed. */
  record(): void {
    mkdirSync(dirname(join(this.root, RECORD)), { recursive: true });
    writeFileSync(join(this.root, RECORD), this.state());
  }

  private state(): string {
    return `${this.inputs} ${timesOf(this.root, this.launch.outputs(this.root))}\n`;
  }

  /** A parent, a snapshot or a linked package can change without a trace in the project. */
  private hasOutsideInputs(): boolean {
    const pom = this.text('pom.xml').replace(/<version>[^<]*<\/version>/, '');
    return (
      /<parent>|<systemPath>|-SNAPSHOT|\.\.[/\\]/.test(pom) || /"(file|link|workspace):/.test(this.text('package.json'))
    );
  }

  private text(path: string): string {
    return readFromDisk(this.root, path)?.toString() ?? '';
  }
}
