#!/usr/bin/env node
import { loadBundle } from './bundle.js';

const bundle = loadBundle(process.argv.slice(2));
await (bundle?.program ?? (await import('./program.js'))).main();
if (!process.exitCode) bundle?.keepCompiledCode();
