// Rewrites test/snapshots, so that a commit shows what it does to users' projects.
import { rmSync } from 'node:fs';
import { Project } from '../test/support/project.js';
import { currentSnapshots, SNAPSHOTS } from '../test/support/snapshots.js';

const snapshots = currentSnapshots();
rmSync(SNAPSHOTS, { recursive: true, force: true });
const folder = new Project(SNAPSHOTS);
for (const [path, text] of snapshots) folder.write(path, text);
console.log(`Wrote ${snapshots.size} snapshots. "git diff test/snapshots" shows what has changed.`);
