import { qualifiedName, referenceTo } from '../../model/entities.js';
import type { Model } from '../../model/model.js';
import type { Form, Grid } from '../../model/views.js';
import { isDefined, unique } from '../../support/collections.js';
import { type Cartridge, FOLDERS, type OutputFile } from '../cartridge.js';
import { scriptString } from '../escape.js';
import { render, runtimeFiles } from '../templates.js';
import { catalogueFiles, cataloguePart } from '../web/catalogue.js';
import { optionsOf, WEB_RUNTIME, webProject } from '../web/project.js';
import { objectLiteral } from '../web/script.js';
import { formDefinition, gridDefinition } from '../web/views.js';
import { codeMarkup } from './code-markup.js';
import { ControllerScript } from './controller-script.js';
import { libraryOf } from './libraries.js';

/** The AngularJS front end, in IVIF's layout: one module, and a controller and a template for each view. */
export const angularJsCartridge: Cartridge = {
  name: 'angularjs',
  generate(input) {
    const { model, project } = input;
    const { angularModule: module, angularImports } = model.settings;
    const libraries = angularImports.map(libraryOf).filter(isDefined);
    return [
      ...webProject(input, ['angular', 'angular-route', ...libraries.map(({ name }) => name)]),
      ...runtimeFiles('angularjs/runtime', WEB_RUNTIME),
      ...runtimeFiles('angularjs/vite', `${FOLDERS.generatedWeb}/vite`),
      generated('start.js', 'start.js', { module, files: unique(libraries.flatMap(({ files }) => files)) }),
      applicationFile(model, project.name),
      ...catalogueFiles(model, ({ name }) => ({ view: name })),
      ...model.selections.map((selection) =>
        cataloguePart(`selections/${qualifiedName(selection)}`, {
          selections: { [referenceTo(selection, model.selections)]: optionsOf(selection) },
        }),
      ),
      ...model.grids.flatMap((grid) => gridFiles(model, grid)),
      ...model.forms.flatMap((form) => formFiles(model, form)),
    ];
  },
};

function generated(path: string, template: string, view: object): OutputFile {
  return {
    path: `${FOLDERS.generatedWeb}/${path}`,
    content: render(`angularjs/${template}`, view),
    owner: 'generator',
  };
}

function applicationFile(model: Model, title: string): OutputFile {
  const { angularModule: module, angularImports } = model.settings;
  return generated('scripts/app.js', 'app.js', {
    module,
    imports: objectLiteral(['ivif.runtime', ...angularImports]),
    definition: objectLiteral({ title }),
  });
}

function gridFiles(model: Model, grid: Grid): OutputFile[] {
  const script = new ControllerScript(model);
  const attach = script.service('ivifGrid');
  const definition = gridDefinition(script, grid, () => ({}));
  return viewFiles(model, grid, script, attach, definition, {
    toolbar: grid.toolbar.map((item, index) =>
      item.kind === 'code'
        ? codeMarkup(script, item.nodes)
        : `<ivif-button button="$view.grid.toolbar[${index}]"></ivif-button>`,
    ),
    cells: grid.cells.map((cell) =>
      cell.kind === 'code' ? codeMarkup(script, cell.nodes) : cellMarkup(grid, `$fields.${cell.slot.key}`),
    ),
  });
}

/** A column that is closed to the user is not among the fields. */
function cellMarkup({ dependsOnRights }: Grid, field: string): string {
  return `<td${dependsOnRights ? ` ng-if="${field}"` : ''} ivif-cell="${field}"></td>`;
}

function formFiles(model: Model, form: Form): OutputFile[] {
  const script = new ControllerScript(model);
  const attach = script.service('ivifForm');
  return viewFiles(
    model,
    form,
    script,
    attach,
    formDefinition(script, form, () => ({})),
    {
      // A project's own copy of the template may know no sections.
      fields: form.fields.map(({ slot }) => slot.key),
      collections: form.collections.map(({ field }) => field.name),
      sections: sectionsOf(form),
      dependsOnRights: form.dependsOnRights,
    },
  );
}

/** Tabs stand one below the other, as sections do. */
function sectionsOf({ sections, fields, collections }: Form): object[] {
  return (sections.length > 0 ? sections : [{}]).map(({ title, tab }, index) => {
    const isIts = ({ section = 0 }: { section?: number }): boolean => section === index;
    return {
      heading: [tab, title].filter(isDefined).join(': '),
      fields: fields.filter(isIts).map(({ slot }) => slot.key),
      collections: collections.filter(isIts).map(({ field }) => field.name),
    };
  });
}

function viewFiles(
  { settings }: Model,
  { kind, name }: Grid | Form,
  script: ControllerScript,
  attach: string,
  definition: Record<string, unknown>,
  content: object,
): OutputFile[] {
  const hasNewKeys = Array.isArray(definition.newKeys) && definition.newKeys.length > 0;
  return [
    generated(`templates/views/${name}.html`, kind === 'grid' ? 'Grid.html' : 'Form.html', { ...content, hasNewKeys }),
    generated(`scripts/controllers/${name}Ctrl.js`, 'Ctrl.js', {
      module: settings.angularModule,
      name,
      attach,
      services: [...script.injected.keys()].map(scriptString),
      parameters: [...script.injected.values()],
      exposed: [...script.exposed].filter((each) => each !== '$scope'),
      definition: objectLiteral(definition, '  '),
    }),
  ];
}
