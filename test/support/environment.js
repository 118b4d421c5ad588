import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const REPOSITORY = fileURLToPath(new URL('../../', import.meta.url));

export const CORPUS =
  process.env.IVIF_CORPUS && existsSync(process.env.IVIF_CORPUS) ? process.env.IVIF_CORPUS : undefined;

/** Adds the installs and builds for which CI has no time on a slow machine. */
export const THOROUGH = Boolean(process.env.IVIF_THOROUGH);

/** Skips a suite for what a developer's machine may lack. In CI the lack is a failure. */
export function need(context, isPresent, what) {
  if (isPresent) return;
  if (process.env.CI) throw new Error(`CI needs ${what}`);
  console.log(`    (skipped: needs ${what})`);
  context.skip();
}

export function needCorpus(context) {
  need(context, CORPUS, 'the corpus that IVIF_CORPUS names');
}

const cleanUps = [];
process.on('exit', () => cleanUps.reverse().forEach((cleanUp) => cleanUp()));

export function atExit(cleanUp) {
  cleanUps.push(cleanUp);
}
