import 'bootstrap/dist/css/bootstrap.min.css';
import './base.css';
import './icons.css';
import './shell.css';
import './table.css';
import './form.css';
import './commands.css';
