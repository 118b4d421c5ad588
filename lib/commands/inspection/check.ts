import { diagnosticAsJson, summarize } from '../../diagnostics/format.js';
import type { Language } from '../../model/languages.js';
import { ExitCode } from '../../support/errors.js';
import { translationsPath } from '../../writers/translations.js';
import { checkPaths } from './check-paths.js';
import type { Command } from '../command.js';
import { printDiagnostics } from '../regeneration/report.js';
import type { FlagsOf } from '../usage.js';
import type { CHECK_USAGE } from './usage.js';

export const run: Command<FlagsOf<typeof CHECK_USAGE>> = async (invocation) => {
  const { model, diagnostics } = await checkPaths(invocation);
  const languages = model?.languages.filter(({ entries }) => entries.length > 0).map(progressOf) ?? [];
  if (invocation.flags.json)
    invocation.out(
      JSON.stringify(
        {
          ok: model !== undefined,
          diagnostics: diagnostics.map(diagnosticAsJson),
          ...(languages.length > 0 && { languages }),
        },
        null,
        2,
      ),
    );
  else {
    printDiagnostics(invocation, diagnostics);
    for (const { language, texts, untranslated, file } of languages)
      invocation.out(`${language}: ${untranslated} of ${texts} texts untranslated, in ${file}`);
    invocation.out(`${summarize(diagnostics)}.`);
  }
  return model ? ExitCode.done : ExitCode.faults;
};

function progressOf(language: Language): { language: string; file: string; texts: number; untranslated: number } {
  const { tag, entries } = language;
  const untranslated = entries.filter(({ value }) => !value).length;
  return { language: tag, file: translationsPath(language), texts: entries.length, untranslated };
}
