import pluralize from 'pluralize';
import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import { plainText, type Span, type Text } from '../../../diagnostics/source.js';
import type { Declarations, EntityDeclaration, FormDeclaration, GridDeclaration } from '../../../model/declarations.js';
import { blank } from '../../../model/vocabulary/declared.js';
import { FORM, GRID } from '../../../model/vocabulary/views.js';
import { getOrAdd, groupBy } from '../../../support/collections.js';
import { humanize, snakeCase } from '../../../support/names.js';
import type { XmlElement } from '../../xml/parse.js';
import { type EntityIndex, fullName } from '../entity-index.js';
import { conditionOf } from './domains.js';
import { childrenOf, rolesOf, textOf, valueOf } from './elements.js';
import { FormReader } from './forms.js';
import { readGrid } from './grids.js';
import { menuEntries, type MenuEntry } from './menus.js';
import { TypeNames } from './type-names.js';
import type { ViewFiles } from './view-files.js';

type Kind = 'grid' | 'form';

/** Declares a grid or form for each of Axelor's, and a grid for each menu item that shows one with its own condition. */
export class ScreenReader {
  private readonly names: TypeNames;
  private readonly viewsOf: Map<EntityDeclaration | undefined, XmlElement[]>;
  private readonly formNames = new Map<XmlElement | EntityDeclaration, Text>();

  constructor(
    private readonly files: ViewFiles,
    private readonly entities: EntityIndex,
    private readonly into: Declarations,
    private readonly diagnostics: Diagnostics,
  ) {
    this.names = new TypeNames([...into.grids, ...into.forms].map(({ name }) => name.value));
    this.viewsOf = groupBy([...files.grids.values(), ...files.forms.values()], (view) => this.entityOf(view));
  }

  read(): void {
    const views = [...this.viewsOf].flatMap(([entity, all]) => (entity ? all.map((view) => ({ entity, view })) : []));
    const named = views.map((each) => ({ ...each, name: this.nameOf(each.view) }));
    for (const { entity, view, name } of named) if (view.name === 'form') this.addForm(entity, name, view);

    const hasMenu = this.files.menuItems.size > 0;
    const unlisted = new Map<XmlElement | undefined, GridDeclaration>();
    for (const { entity, view, name } of named)
      if (view.name === 'grid') unlisted.set(view, this.addGrid(entity, name, view, !hasMenu));
    for (const entry of menuEntries(this.files, this.diagnostics)) this.addEntry(entry, unlisted);
    for (const entity of hasMenu ? [] : this.viewsOf.keys())
      if (entity && !this.usualView('grid', entity))
        this.addGrid(entity, this.claim(entity.name.value, 'Grid', entity.name.span), undefined, true);
  }

  private entityOf(element: XmlElement): EntityDeclaration | undefined {
    const model = textOf(element, 'model');
    const entity = this.entities.find(model?.value.trim());
    if (entity && !entity.traits.mappedSuperclass) return entity;
    const kind = element.name === 'action-view' ? 'menu item' : element.name;
    if (!model || entity) this.diagnostics.leaveOut(kind, element.nameSpan, 'it shows no stored records');
    else this.diagnostics.leaveOut(kind, model.span, `there is no entity "${model.value}"`, 'dangling-reference');
    return undefined;
  }

  private nameOf(view: XmlElement): Text {
    const span = textOf(view, 'name')?.span ?? view.nameSpan;
    return this.claim(valueOf(view, 'name') ?? '', view.name === 'grid' ? 'Grid' : 'Form', span);
  }

  private claim(written: string, suffix: string, span: Span): Text {
    return plainText(this.names.claim(written, suffix), span);
  }

  /** The view of this name, or else the one that is named after the entity, or else its first. */
  private usualView(kind: Kind, entity: EntityDeclaration, wanted?: string): XmlElement | undefined {
    const views = (this.viewsOf.get(entity) ?? []).filter(({ name }) => name === kind);
    const usual = `${snakeCase(entity.name.value).replaceAll('_', '-')}-${kind}`;
    const named = (name?: string): XmlElement | undefined => views.find((view) => valueOf(view, 'name') === name);
    return named(wanted) ?? named(usual) ?? views[0];
  }

  private head(
    entity: EntityDeclaration,
    name: Text,
    view?: XmlElement,
  ): Pick<FormDeclaration, 'name' | 'entity' | 'roles' | 'optional'> {
    return { name, entity: plainText(fullName(entity), name.span), roles: view ? rolesOf(view) : [], optional: true };
  }

  private addForm(entity: EntityDeclaration, name: Text, view?: XmlElement): Text {
    const { files, entities, diagnostics } = this;
    const isEditable = !view || !['editable', 'canSave'].some((each) => valueOf(view, each) === 'false');
    const gridOf = (target: EntityDeclaration): XmlElement | undefined => this.usualView('grid', target);
    this.into.forms.push({
      ...blank(FORM),
      ...this.head(entity, name, view),
      title: view && valueOf(view, 'title'),
      traits: { notInMenu: true },
      save: isEditable ? undefined : plainText('false', name.span),
      items: view ? new FormReader(entity, { files, entities, diagnostics, gridOf }).read(view, isEditable) : [],
    });
    this.formNames.set(view ?? entity, name);
    return name;
  }

  /** Like Axelor, it makes one up for an entity that has none. */
  private formOf(entity: EntityDeclaration, wanted?: string): Text | undefined {
    if (this.into.forms.some((form) => !form.optional && this.entities.find(form.entity.value) === entity) && !wanted)
      return undefined;
    return getOrAdd(this.formNames, this.usualView('form', entity, wanted) ?? entity, () =>
      this.addForm(entity, this.claim(entity.name.value, 'Form', entity.name.span)),
    );
  }

  private addGrid(
    entity: EntityDeclaration,
    name: Text,
    view: XmlElement | undefined,
    isListed = false,
  ): GridDeclaration {
    const { orderBy, ...content } = view
      ? readGrid(view, this.entities.fieldsOf(entity), this.diagnostics)
      : { orderBy: undefined };
    const grid: GridDeclaration = {
      ...blank(GRID),
      ...this.head(entity, name, view),
      ...content,
      title: (view && valueOf(view, 'title')) ?? pluralize(humanize(entity.name.value)),
      traits: { notInMenu: !isListed, menu: entity.traits.menu },
      form: this.formOf(entity),
    };
    grid.query.orderBy = orderBy;
    this.into.grids.push(grid);
    return grid;
  }

  /** The first item that shows a grid as it is lists that grid. Any other gets a copy, named after its action. */
  private addEntry(
    { item, action, title, group, rank, roles }: MenuEntry,
    unlisted: Map<XmlElement | undefined, GridDeclaration>,
  ): void {
    const entity = this.entityOf(action);
    if (!entity) return;
    const wanted = (kind: Kind): string | undefined =>
      childrenOf(action, 'view').find((each) => valueOf(each, 'type') === kind)?.values.name;
    const view = this.usualView('grid', entity, wanted('grid'));
    const where = conditionOf(action, entity, this.entities);
    const plain = where || roles.length > 0 ? undefined : unlisted.get(view);
    if (plain) unlisted.delete(view);
    const grid = plain ?? this.addGrid(entity, this.claim(valueOf(action, 'name') ?? '', 'Grid', item.nameSpan), view);
    // The menu follows the places of its grids in the files.
    grid.name = plainText(grid.name.value, item.nameSpan);
    grid.title = title;
    grid.traits = { menu: group, menuRank: rank };
    grid.form = this.formOf(entity, wanted('form'));
    grid.query.where = where;
    if (roles.length > 0) grid.roles = roles;
  }
}
