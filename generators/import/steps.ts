import { readSource, writeImport } from '../../lib/commands/importing/import-source.js';
import { currentModel } from '../../lib/commands/regeneration/report.js';
import { defineSteps } from '../../lib/commands/steps.js';
import { SOURCES } from '../../lib/importers/registry.js';
import { findProject, settingsWrite } from '../../lib/workspace/project.js';
import { usage } from './usage.js';

export const steps = defineSteps(usage, {
  async prompting(context) {
    const project = findProject(context.cwd);
    const existing = { project, model: currentModel(context, project) };
    const source = await context.questions.text({
      name: 'source',
      flag: 'SOURCE',
      message: `Source (${SOURCES})`,
      given: context.args[0],
      fault: (answer) => (answer === '' ? 'is empty' : undefined),
    });
    return { existing, found: await readSource({ ...context, source, existing }) };
  },

  writing(context, { existing, found }) {
    const { root, settings } = existing.project;
    const project = { root, settings: { ...settings, ...found.settings } };
    const { edits, report } = writeImport(context, found, { project, before: existing.model });
    const isSame = JSON.stringify(project.settings) === JSON.stringify(settings);
    const tell = (): void => context.out(report);
    return {
      project,
      edits: isSame ? edits : [...edits, settingsWrite(project)],
      ...(context.flags.dryRun ? { review: tell } : { afterwards: tell }),
    };
  },
});
