import { addReadings } from '../dashboards/readings.js';
import { describeScreens } from '../dashboards/screens.js';
import { describeEmpty, describeValues } from '../dashboards/values.js';

export const usesBrowser = true;

/** Only the office may open this home page, and technicians not even the model's. */
export function prepare(project) {
  project.replace(
    'src/main/webapp/main.ts',
    'createApplication(application',
    "createApplication(application, { home: 'audit' }",
  );
}

export default function describeDashboards(app) {
  describe('dashboards', () => {
    describe('without rows', () => describeEmpty(app));
    describe('with rows', () => {
      before(() => addReadings(app));
      describeValues(app);
      describeScreens(app);
    });
  });
}
