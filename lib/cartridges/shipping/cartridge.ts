import { usesSecrets } from '../../model/secrets.js';
import type { Cartridge, OutputFile } from '../cartridge.js';
import { artifactId } from '../project-names.js';
import { render } from '../templates.js';

const TEMPLATES = {
  Dockerfile: 'shipping/Dockerfile',
  '.dockerignore': 'shipping/dockerignore',
  'compose.yaml': 'shipping/compose.yaml',
  '.github/workflows/build.yml': 'shipping/build.yml',
};

/** An image, a Compose file and a workflow, for a project that has asked for them. */
export const shippingCartridge: Cartridge = {
  name: 'shipping',
  generate({ model, project }) {
    const { server, database, shipping } = project;
    const artifact = artifactId(project);
    const view = {
      server,
      database,
      artifact,
      databaseName: artifact.replaceAll('-', '_'),
      isEncrypted: usesSecrets(model.entities, 'encrypted'),
    };
    return Object.entries(shipping ? TEMPLATES : {}).map(([path, template]): OutputFile => ({
      path,
      content: render(template, view),
      owner: 'user',
    }));
  },
};
