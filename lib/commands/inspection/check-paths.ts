import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import { checkModel, type CheckResult, DEFAULT_TARGET } from '../../check/link.js';
import { findModelFiles, loadModelFile } from '../../readers/model-files.js';
import { UserError } from '../../support/errors.js';
import { findProject, modelFiles } from '../../workspace/project.js';
import type { Invocation } from '../command.js';
import { Questions } from '../questions.js';
import type { Flags } from '../usage.js';
import { askUi } from '../setup/ui-question.js';

/** The model files at a path that the user gave. */
export function filesAt(cwd: string, path: string, visited?: Set<string>): string[] {
  if (!existsSync(resolve(cwd, path))) throw new UserError(`${path} does not exist.`);
  if (findModelFiles(resolve(cwd, path)).length === 0) throw new UserError(`${path} holds no model files.`);
  return findModelFiles(resolve(cwd, path), visited);
}

/** Checks the files and folders of the command line, or without any the project. */
export async function checkPaths(invocation: Invocation<Flags & { ui?: string }>): Promise<CheckResult> {
  const { args, cwd, flags } = invocation;
  const chosen = flags.ui === undefined ? {} : { ui: await askUi(new Questions(invocation), flags.ui) };
  if (args.length === 0) {
    const { root, settings } = findProject(cwd);
    return checkModel(modelFiles(root), { ...settings, ...chosen });
  }
  const visited = new Set<string>();
  return checkModel(
    args.flatMap((path) =>
      filesAt(cwd, path, visited).map((file) => loadModelFile(file, isAbsolute(path) ? file : relative(cwd, file))),
    ),
    { ...DEFAULT_TARGET, ...chosen },
  );
}
