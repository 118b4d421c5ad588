import { listPackageFiles, readPackageFile } from '../../support/package-files.js';
import { type Cartridge, FOLDERS } from '../cartridge.js';

/** The XML schemas that model files point at, so that editors complete and validate them. */
export const editorsCartridge: Cartridge = {
  name: 'editors',
  generate: () =>
    listPackageFiles('schemas').map((name) => ({
      path: `${FOLDERS.schemas}/${name}`,
      content: readPackageFile(`schemas/${name}`),
      owner: 'generator',
    })),
};
