import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { FOLDERS } from '../cartridges/cartridge.js';
import { checkModel } from '../check/link.js';
import { planSchema } from '../commands/migrations/plan.js';
import { type Rename, renamedClasses } from '../commands/regeneration/renames.js';
import type { Model } from '../model/model.js';
import type { Project } from '../workspace/project.js';
import { drafted, SpliceList } from '../writers/drafts.js';
import type { Splicing } from '../writers/model-edit.js';
import type { Outlined } from '../writers/outline.js';
import { XmlEditor } from '../writers/xml-editor.js';
import type { OpenModel } from './open-model.js';

/** What has rows, accounts or a class of the user's to take along. */
const MARKED_KINDS = ['entity', 'field', 'option', 'role', 'service', 'controller'];
const ISML_MARK = /^[ \t]+renamedFrom\s+([\p{L}\p{N}_.]+)/u;

/** An editor changes only text, so the text must tell the next regeneration what the thing was called at the last. */
export function markFormerName(
  declared: Outlined,
  rename: Rename,
  open: OpenModel,
  model: Model,
  edit: Splicing,
): void {
  const isStored =
    rename.kind !== 'field' || [...model.entities, ...model.embeddables].some(({ name }) => name === rename.owner);
  if (!MARKED_KINDS.includes(rename.kind) || !isStored) return;
  const earlier = formerNameOf(declared);
  const isPending =
    earlier !== undefined && isAwaited(declared, { ...rename, from: earlier, to: rename.from }, open, model);
  const former = isPending ? earlier : rename.from;
  setFormerName(declared, former === rename.to ? '' : former, edit);
}

function formerNameOf({ element, name: { span } }: Outlined): string | undefined {
  return element ? element.values['renamed-from'] : ISML_MARK.exec(span.file.text.slice(span.end))?.[1];
}

function setFormerName({ element, name: { span } }: Outlined, former: string, edit: Splicing): void {
  if (element) return new XmlEditor(edit, element).setAttribute('renamed-from', former);
  const present = ISML_MARK.exec(span.file.text.slice(span.end))?.[0] ?? '';
  edit.splice({ ...span, start: span.end, end: span.end + present.length }, former && ` renamedFrom ${former}`);
}

/** Whether the next regeneration has yet to act on an earlier rename. */
function isAwaited(declared: Outlined, earlier: Rename, { project, files, target }: OpenModel, model: Model): boolean {
  if (!project) return true;
  const hasClass = (name: string): boolean =>
    existsSync(join(project.root, FOLDERS.java, `${name.replaceAll('.', '/')}.java`));
  if ([...renamedClasses(model, earlier).keys()].some(hasClass)) return true;
  const unmarking = new SpliceList();
  setFormerName(declared, '', unmarking);
  const unmarked = checkModel(drafted(files, unmarking.splices), target).model;
  return !unmarked || stepsFor(project, unmarked) !== stepsFor(project, model);
}

function stepsFor(project: Project, model: Model): string {
  return JSON.stringify(planSchema(project, model, {}).migrations.map(({ steps }) => steps));
}
