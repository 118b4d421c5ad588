import { addToService } from '../../support/field-service.js';
import { describeExports } from '../spreadsheets/exports.js';
import { describeFiles } from '../spreadsheets/files.js';
import { describeSaving } from '../spreadsheets/saving.js';
import { describeScreens } from '../spreadsheets/screens.js';
import { describeVolume } from '../spreadsheets/volume.js';

export const usesBrowser = true;
export const env = process.env.IVIF_THOROUGH ? { _JAVA_OPTIONS: '-Xmx256m' } : {};

const SERVICE = `
    @Override
    public Gauge save(Gauge gauge) {
        if ("stolen".equals(gauge.getNotes())) {
            throw new com.iorga.ivif.ja.FunctionalException("A stolen gauge cannot be fitted.");
        }
        return super.save(gauge);
    }`;

export const prepare = (project) => addToService(project, 'Gauge', SERVICE);

export default function describeSpreadsheets(app) {
  describe('the files of an import', () => describeFiles(app));
  describe('the saving of an import', () => describeSaving(app));
  describe('exports', () => describeExports(app));
  describe('the dialog of an import', () => describeScreens(app));
  if (process.env.IVIF_THOROUGH) describe('a large import', () => describeVolume(app));
}
