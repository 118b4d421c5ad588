import type { RoleRename } from './access.js';
import type { CallAction, Command } from './commands.js';
import type { Dashboard } from './dashboards.js';
import type { Embeddable, Entity, Finder, Selection } from './domain.js';
import type { EarlierDefault } from './earlier-defaults.js';
import type { ClassSettings } from './java-classes.js';
import type { Language } from './languages.js';
import type { Program } from './program.js';
import type { Query } from './queries.js';
import type { AccessRules } from './rules.js';
import type { WantedSchema } from './schema.js';
import type { ModelledService, ValueClass } from './services.js';
import type { Action, Form, Grid } from './views.js';
import type { Workflow } from './workflows.js';

export const UIS = ['vue', 'angularjs'] as const;
export type Ui = (typeof UIS)[number];

export interface Settings extends ClassSettings {
  /** The front end that the model was checked for. */
  ui: Ui;
  angularModule: string;
  angularImports: string[];
  defaultScreens: boolean;
  migrations: boolean;
  querydsl: boolean;
  /** The generated Java has the members that IVIF's own generator gave it. */
  ivifApi: boolean;
  /** The IDENTITY keys of UML models come from sequences, as they did when the project began. */
  identityFromSequence?: boolean;
  earlierDefaults: readonly EarlierDefault[];
  /** Whether operations refuse null for parameters that are not nullable. */
  checksParameters: boolean;
  /** The name of the server's security domain, where that is not the project's. */
  securityRealm?: string;
}

/** The whole application, resolved and checked. Nothing in it tells which format a thing was written in. */
export interface Model extends Readonly<Program> {
  readonly settings: Settings;
  readonly entities: readonly Entity[];
  readonly finderQueries: ReadonlyMap<Finder, Query>;
  readonly embeddables: readonly Embeddable[];
  readonly selections: readonly Selection[];
  readonly modelledServices: readonly ModelledService[];
  readonly valueClasses: readonly ValueClass[];
  readonly grids: readonly Grid[];
  readonly forms: readonly Form[];
  readonly dashboards: readonly Dashboard[];
  readonly actions: readonly Action[];
  readonly callActions: readonly CallAction[];
  readonly commands: readonly Command[];
  readonly workflows: readonly Workflow[];
  /** Empty without `<languages>`. The first is the one that the model is written in. */
  readonly languages: readonly Language[];
  readonly roles: readonly string[];
  readonly rules: AccessRules;
  readonly roleRenames: readonly RoleRename[];
  readonly schema: WantedSchema;
}
