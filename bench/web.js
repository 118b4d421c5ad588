import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { newProject } from './measure.js';

export default function web() {
  for (const count of [10, 500]) {
    const { project } = newProject(count);
    execSync('npm ci --no-audit --no-fund --prefer-offline && npm run build', {
      cwd: project.root,
      stdio: 'pipe',
    });
    const page = project.files('target').find((path) => path.endsWith('/index.html'));
    const assets = [...project.read(page).matchAll(/(?:src|href)="\.?\/(assets\/[^"]+)"/g)].map(
      ([, path]) => `${dirname(page)}/${path}`,
    );
    const bytes = [page, ...assets].reduce((sum, path) => sum + statSync(project.path(path)).size, 0);
    console.log(
      `${`First load, ${count} entities, uncompressed`.padEnd(52)} ${(bytes / 1000).toFixed(0).padStart(8)} kB`,
    );
  }
}
