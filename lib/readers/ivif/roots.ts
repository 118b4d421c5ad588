import { readConfigurations } from './configurations.js';
import { readEntities } from './entities.js';
import { readSecurity } from './security.js';
import { readServices } from './services.js';
import { readViews } from './views.js';

/** A file's namespace is this and the name of its schema. */
export const IVIF_NAMESPACE = 'http://www.iorga.com/xml/ns/';

/** The kinds of IVIF XML, by their root element. */
export const IVIF_ROOTS = {
  entities: { schema: 'ivif-entities', read: readEntities },
  views: { schema: 'ivif-views', read: readViews },
  services: { schema: 'ivif-services', read: readServices },
  security: { schema: 'ivif-security', read: readSecurity },
  configurations: { schema: 'ivif-ja-configurations', read: readConfigurations },
};
