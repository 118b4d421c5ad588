import { UserError } from '../../support/errors.js';
import type { Importer } from '../importer.js';

export const importJdl: Importer = () => {
  throw new UserError('JDL cannot be read yet.');
};
