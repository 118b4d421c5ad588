import './styles';

export { request } from './api';
export { createApplication } from './application';
export type * from './definitions';
export { filters } from './expressions/filters';
export { browser, defineSelection, notWritten, safeUrl } from './expressions/support';
export type { ComponentDefinition } from './framework';
export { messageService } from './messages/messages';
export { session } from './session';
