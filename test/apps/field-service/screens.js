import { describeAppearance } from '../screens/appearance.js';
import { describeGrids } from '../screens/grids.js';
import { describeRoutes } from '../screens/routes.js';

export const usesBrowser = true;

export default function describeScreens(app) {
  describe('the routes behind grids and forms', () => describeRoutes(app));
  describe('grids and forms', () => describeGrids(app));
  describe('the look of the screens', () => describeAppearance(app));
}

export function prepare(project) {
  project.replace('src/main/webapp/theme.css', '#18202f', '#14242c');
}
