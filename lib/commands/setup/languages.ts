import { FOLDERS } from '../../cartridges/cartridge.js';
import { Diagnostics } from '../../diagnostics/diagnostics.js';
import { languagesFault } from '../../model/languages.js';
import { readDeclarations } from '../../readers/read.js';
import { UserError } from '../../support/errors.js';
import type { Write } from '../../workspace/disk.js';
import { modelFiles } from '../../workspace/project.js';
import { configurationFile } from '../../writers/configuration.js';
import { ModelEdit } from '../../writers/model-edit.js';
import type { Questions } from '../questions.js';
import { addFile } from './starting-files.js';

export const LANGUAGES_OPTION = {
  languages: { value: '<a,b>', description: "the languages of the screens, the model's own first" },
} as const;

const tagsIn = (answer: string): string[] => answer.split(/[\s,]+/).filter(Boolean);

/** None if the answer is empty. */
export async function askLanguages(questions: Questions, given: string | undefined): Promise<string[]> {
  const answer = await questions.text({
    name: 'languages',
    message: 'Languages, the one of the model first (such as "en de"; Enter for English alone)',
    given,
    default: '',
    fault: (written) => (written === '' ? undefined : languagesFault(tagsIn(written))?.message),
  });
  return tagsIn(answer);
}

/** These edits, and those that make the model say `<languages>`. */
export function withLanguages(root: string, edits: Write[], tags: string[]): Write[] {
  if (tags.length === 0) return edits;
  const value = tags.join(' ');
  const { settings } = readDeclarations(modelFiles(root, edits), new Diagnostics());
  const said = settings.filter(({ name }) => name === 'languages');
  const all = [...edits];
  if (said.length === 0)
    addFile(root, all, `${FOLDERS.model}/conf/languages.xml`, Buffer.from(configurationFile({ languages: value })));
  const edit = new ModelEdit(root);
  for (const { value: written } of said) {
    if (written.value === value) continue;
    if (edits.some(({ path }) => path === written.span.file.path))
      throw new UserError(`The model sets the languages ${written.value}. Leave out --languages.`);
    edit.splice(written.span, value);
  }
  return [...all, ...edit.writes()];
}
