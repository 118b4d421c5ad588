import './color-scheme';
import './screens.css';
import './phone.css';
