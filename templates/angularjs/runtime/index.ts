import './styles';
import './wrappers.css';

export { request } from './api';
export { startApplication } from './application';
export { notWritten } from './expressions/support';
export { reactive } from './framework';
export { messageService } from './messages/messages';
export { session } from './session';
