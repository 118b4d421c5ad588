import { diagnosticAsJson, summarize } from '../../diagnostics/format.js';
import { ExitCode } from '../../support/errors.js';
import { checkPaths } from './check-paths.js';
import type { Command } from '../command.js';
import { printDiagnostics } from '../regeneration/report.js';
import type { FlagsOf } from '../usage.js';
import type { CHECK_USAGE } from './usage.js';

export const run: Command<FlagsOf<typeof CHECK_USAGE>> = async (invocation) => {
  const { model, diagnostics } = await checkPaths(invocation);
  if (invocation.flags.json)
    invocation.out(
      JSON.stringify({ ok: model !== undefined, diagnostics: diagnostics.map(diagnosticAsJson) }, null, 2),
    );
  else {
    printDiagnostics(invocation, diagnostics);
    invocation.out(`${summarize(diagnostics)}.`);
  }
  return model ? ExitCode.done : ExitCode.faults;
};
