import './styles';
import './theme';

export { request } from './api';
export { type ApplicationOptions, createApplication } from './application';
export type * from './definitions';
export { filters } from './expressions/filters';
export { browser, defineSelection, notWritten, safeUrl } from './expressions/support';
export type { ComponentDefinition } from './framework';
export { inLanguage } from './language/model-texts';
export { language } from './language/texts';
export { messageService } from './messages/messages';
export type { OwnPage } from './own-pages';
export { session } from './session';
export { default as PageHeader } from './shell/PageHeader.vue';
export { default as StateNotice } from './shell/StateNotice.vue';
