import { CONFIGURATIONS } from './configurations.js';
import { ENTITIES } from './entities.js';
import { SECURITY } from './security.js';
import { SERVICES } from './services.js';
import { VIEWS } from './views.js';

/** A file's namespace is this and the name of its schema. */
export const IVIF_NAMESPACE = 'http://www.iorga.com/xml/ns/';

/** The kinds of IVIF XML, by their root element. */
export const IVIF_ROOTS = {
  entities: { schema: 'ivif-entities', table: ENTITIES },
  views: { schema: 'ivif-views', table: VIEWS },
  services: { schema: 'ivif-services', table: SERVICES },
  security: { schema: 'ivif-security', table: SECURITY },
  configurations: { schema: 'ivif-ja-configurations', table: CONFIGURATIONS },
};
