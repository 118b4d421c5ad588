import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { runCartridges } from '../../dist/lib/cartridges/registry.js';
import { formatDiagnostic } from '../../dist/lib/diagnostics/format.js';
import { planMigrations } from '../../dist/lib/schema/plan.js';
import { REPOSITORY } from '../support/environment.js';
import { check } from '../support/model.js';

function filesOf(fixture) {
  const folder = join(REPOSITORY, 'test/fixtures', fixture, 'src/main/ivif');
  return [
    ...readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8')),
    '<configurations><base-package value="com.acme"/></configurations>',
  ];
}

const PROJECT = { name: 'a', package: 'a', database: 'h2', server: 'quarkus', ui: 'vue' };

describe('a damaged model', () => {
  for (const fixture of ['features', 'pages'])
    it(`gets diagnostics or generates, and never crashes: ${fixture}`, () => {
      const files = filesOf(fixture);
      const tokens = files.map((text) => text.match(/"[^"\s]*"|[\w$-]+|[^]/g));
      const mutation = fc.record({
        file: fc.noBias(fc.nat(files.length - 2)),
        at: fc.noBias(fc.nat(1e6)),
        donor: fc.noBias(fc.nat(1e6)),
        removes: fc.boolean(),
      });
      const outcomes = new Set();
      const property = fc.property(mutation, ({ file, at, donor, removes }) => {
        // A word for a word and a value for a value, so that most mutants are still XML and get past the parser.
        const places = tokens[file].flatMap((token, index) => (/^[^\s<>="/]|^".+"$/.test(token) ? [index] : []));
        const index = places[at % places.length];
        const donors = tokens
          .flat()
          .filter((token) => token.length > 1 && token.startsWith('"') === tokens[file][index].startsWith('"'));
        const replacement = removes && !tokens[file][index].startsWith('"') ? '' : donors[donor % donors.length];
        const { model, diagnostics } = check(...files.with(file, tokens[file].with(index, replacement).join('')));
        diagnostics.forEach(formatDiagnostic);
        if (model)
          runCartridges({
            model,
            project: PROJECT,
            migrations: planMigrations({ history: [], wanted: model.schema }).migrations,
          });
        outcomes.add(model !== undefined);
      });
      fc.assert(property, {
        seed: Number(process.env.IVIF_SEED ?? 1),
        numRuns: Number(process.env.IVIF_RUNS ?? 200),
        endOnFailure: true,
      });
      assert.equal(outcomes.size, 2);
    });
});
