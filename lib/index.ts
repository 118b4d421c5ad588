// What the author of a cartridge imports. docs/cartridges.md says which members are promised.
export type { Cartridge, CartridgeInput, OutputFile, Owner, ProjectSettings } from './cartridges/cartridge.js';
export { FOLDERS } from './cartridges/cartridge.js';
export type { Entity, Field, Selection } from './model/domain.js';
export { qualifiedName } from './model/entities.js';
export type { Model } from './model/model.js';
export type { Form, Grid } from './model/views.js';
