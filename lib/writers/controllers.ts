import type { Entity, Field } from '../model/domain.js';
import { isGenerated, whyReadOnly } from '../model/entities.js';
import type { Unit } from '../model/program.js';
import { humanize } from '../support/names.js';
import { addIsmlMembers, ismlBlock, ismlFile } from './isml-editor.js';
import type { ModelEdit } from './model-edit.js';

const LIST_COLUMNS = 5;
const LIST_ROWS = 25;

/** Members for a controller, and the pages that they show. */
export interface ControllerParts {
  members: string[];
  pages: string[];
}

const titleOf = (field: Field): string => JSON.stringify(field.title ?? humanize(field.name));

function inputOf(field: Field): string {
  const bound = `${titleOf(field)}, item.${field.name}`;
  if (field.password) return `Password(${bound}, 30);`;
  return field.type === 'boolean' ? `CheckBox(${bound});` : `Text(${bound}, 40, ${field.type === 'text' ? 4 : 1});`;
}

/** A paged list, a view and an edit page for an entity, which ISML knows as `type`. */
export function entityScreens(
  controller: string,
  entity: Entity,
  type: string,
  pageName: (wanted: string) => string,
): ControllerParts {
  const fields = entity.fields.filter(
    (field) =>
      (field.kind === 'toOne' || (field.kind === 'value' && field.type !== 'binary')) &&
      !field.hidden &&
      !field.version &&
      !field.implicit &&
      !isGenerated(field),
  );
  const shown = fields.filter(({ password }) => !password);
  const columns = shown.filter((field) => field.type !== 'text').slice(0, LIST_COLUMNS);
  const [list, view, edit] = ['List', 'View', 'Edit'].map((suffix) => pageName(entity.name + suffix));
  const [name, store] = [entity.name, `stored${entity.name}`];
  const page = (head: string, lines: string[]): string => ismlBlock(`page ${head} controlledBy ${controller}`, lines);
  const buttons = (...lines: string[]): string => ismlBlock('PanelButton("")', lines);
  return {
    members: [
      `has Persistence<${type}> ${store};`,
      '',
      `default list${name}() { -> browse${name}(0); }`,
      `browse${name}(Integer start) { show ${list}(${store}.findRange(${LIST_ROWS}, start), start, ${store}.count()); }`,
      `view${name}(${type} item) { show ${view}(item); }`,
      `edit${name}(${type} item) { show ${edit}(item); }`,
      ...(entity.abstract ? [] : [`create${name}() { show ${edit}(new ${type}); }`]),
      `save${name}(${type} item) { ${store}.save(item); -> list${name}(); }`,
      `delete${name}(${type} item) { ${store}.remove(item); -> list${name}(); }`,
    ],
    pages: [
      page(`${list}(Collection<${type}> items, Integer start, Integer total)`, [
        ...(entity.abstract ? [] : [`Button("New") -> create${name}();`]),
        ismlBlock(`DataTable(${JSON.stringify(humanize(name))}, null)`, [
          ismlBlock('header:', [...columns.map((field) => `Label(${titleOf(field)});`), 'Label("");']),
          ismlBlock(`body: for (${type} item in items)`, [
            ...columns.map((field) => `Label(item.${field.name});`),
            `Button("View", false) -> view${name}(item);`,
          ]),
        ]),
        'if (items.size() > 0) { Label("" + (start + 1) + " to " + (start + items.size()) + " of " + total); }',
        buttons(
          `if (start > 0) { Button("Previous", false) -> browse${name}(start - ${LIST_ROWS}); }`,
          `if (start + ${LIST_ROWS} < total) { Button("Next", false) -> browse${name}(start + ${LIST_ROWS}); }`,
        ),
      ]),
      page(`${view}(${type} item)`, [
        ...shown.map((field) => `OutputText(${titleOf(field)}, item.${field.name});`),
        buttons(
          `Button("Edit", false) -> edit${name}(item);`,
          `Button("Delete", false) -> delete${name}(item);`,
          `Button("Back", false) -> list${name}();`,
        ),
      ]),
      page(`${edit}(${type} item)`, [
        ismlBlock('Form', [
          ...fields.filter((field) => !whyReadOnly(field)).map(inputOf),
          buttons(`Button("Save", true) -> save${name}(item);`, `Button("Cancel", false) -> list${name}();`),
        ]),
      ]),
    ],
  };
}

/** With a page, the action shows it and is in the menu. Without, it is written in Java. */
export function singleAction(controller: string, action: string, page: string | undefined): ControllerParts {
  if (!page) return { members: [`native ${action}();`], pages: [] };
  return {
    members: [`default ${action}() { show ${page}(); }`],
    pages: [ismlBlock(`page ${page}() controlledBy ${controller}`, [`Label(${JSON.stringify(humanize(page))});`])],
  };
}

export function writeController(
  edit: ModelEdit,
  controller: Unit | { name: string; package: string },
  parts: ControllerParts[],
): void {
  const [members, pages] = [parts.flatMap((part) => part.members), parts.flatMap((part) => part.pages)];
  if (!('span' in controller))
    return edit.create(
      'controllers',
      controller.name,
      'isml',
      ismlFile(controller.package, [ismlBlock(`controller ${controller.name}`, members), ...pages]),
    );
  const { file } = controller.span;
  addIsmlMembers(edit, controller.span, members);
  edit.insert(file, file.text.trimEnd().length, pages.map((page) => `\n\n${page}`).join(''));
}
