import 'bootstrap/dist/css/bootstrap.min.css';
import './styles/base.css';
import './styles/icons.css';
import './styles/shell.css';
import './styles/table.css';
import './styles/form.css';

export { request } from './api';
export { createApplication } from './application';
export type * from './definitions';
export { filters } from './expressions/filters';
export { browser, defineSelection, notWritten, safeUrl } from './expressions/support';
export { messageService } from './messages/messages';
export { session } from './session';
