import { checkModel } from '../../check/link.js';
import { type Diagnostic, Diagnostics, didYouMean, unfolded } from '../../diagnostics/diagnostics.js';
import type { Text } from '../../diagnostics/source.js';
import type { Declarations } from '../../model/declarations.js';
import { readDeclarations, readSources } from '../../readers/read.js';
import { groupBy, guaranteed } from '../../support/collections.js';
import { UserError } from '../../support/errors.js';
import { modelFiles } from '../../workspace/project.js';
import { readOnlyUml } from '../../writers/model-edit.js';
import { outline, type Outlined } from '../../writers/outline.js';
import type { Editing } from './model-editing.js';
import { choicesOf } from '../questions.js';
import type { Model } from '../../model/model.js';
import { usedRoles } from '../../model/roles.js';

/** One named thing. Overloads, and the modules of an Axelor entity, declare it more than once. */
export type Thing = [Outlined, ...Outlined[]];

/** Looks at the model as the edit so far would leave it. What the checker then misses is what referred to the change. */
export class ModelProbe {
  constructor(private readonly editing: Editing) {}

  declarations(): Declarations {
    return readDeclarations(this.files(), new Diagnostics(), this.editing.project.settings.earlierDefaults);
  }

  diagnostics(): Diagnostic[] {
    return unfolded(checkModel(this.files(), this.editing.project.settings).diagnostics);
  }

  sources(): ReturnType<typeof readSources> {
    return readSources(this.files());
  }

  outline(): Outlined[] {
    return outline(this.sources());
  }

  usesOfRole(role: string): Text[] {
    return usedRoles(this.declarations()).filter(({ value }) => value === role);
  }

  /** By `Name`, `Owner.name`, or either after `kind:`. */
  async choose(message: string): Promise<Thing> {
    const { args, questions, model, isScripted } = this.editing;
    const things = groupBy(this.outline(), ({ kind, path }) => `${kind}:${path}`);
    // A program answers as one would write the argument.
    const written = args[0] ?? (isScripted ? await questions.text({ name: 'name', flag: 'NAME', message }) : undefined);
    const meanings = [...things.keys()].filter(
      (key) => written === undefined || key === written || key.endsWith(`:${written}`),
    );
    if (written !== undefined && meanings.length === 0) {
      const inUml = [...model.entities, ...model.selections, ...model.modelledServices].find(
        ({ name }) => name === written.replace(/.*:|\..*/g, ''),
      );
      if (inUml && ![...things.values()].some(([first]) => first?.path === inUml.name))
        throw readOnlyUml(inUml.span.file);
      throw new UserError(
        `The model files declare no "${written}"; ${
          didYouMean(
            written,
            [...things.keys()].map((key) => key.replace(/.*:/, '')),
          ) ?? 'write Name, or Owner.name.'
        }`,
      );
    }
    if (meanings.length === 0) throw new UserError('The model files declare nothing yet.');
    const flag = written === undefined ? 'NAME' : meanings.join(' or ');
    const key = await questions.choose({
      name: written === undefined ? 'name' : 'kind',
      flag,
      message,
      given: written !== undefined && meanings.length === 1 ? meanings[0] : undefined,
      choices: choicesOf(meanings),
    });
    const thing = guaranteed(things.get(key), 'the chosen declaration') as Thing;
    refuseNamesakes(thing, model);
    return thing;
  }

  files(): ReturnType<typeof modelFiles> {
    return modelFiles(this.editing.project.root, this.editing.edit.writes());
  }
}

export function refuseNamesakes(thing: Thing, model: Model): void {
  const owner = thing[0].path.replace(/\..*/, '');
  const lists = [
    model.entities,
    model.selections,
    model.controllers,
    model.pages,
    [...model.services, ...model.modelledServices],
  ];
  if (lists.some((list: readonly { name: string }[]) => list.filter(({ name }) => name === owner).length > 1))
    throw new UserError(
      `Several packages have a "${owner}", so its references cannot be told apart. Edit the model files.`,
    );
}
