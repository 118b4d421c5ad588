import { type UnzipFileInfo, unzipSync } from 'fflate';
import { MAX_MODEL_FILE_BYTES, type ModelFile } from '../model-files.js';

const ARCHIVE = /\.(zip|mdzip|zargo)$/i;
const MODEL_ENTRY = /(\.(xmi|xml|uml|mdxml)|uml_model\.(shared_)?model)$/i;
const MAX_ENTRIES = 20;

/** The model files of an archive, named `archive!entry`. Any other file stands for itself. */
export function unpack(file: ModelFile): ModelFile[] | { fault: string } {
  if (!ARCHIVE.test(file.path) || !file.bytes) return [file];
  let [size, count] = [0, 0];
  const isTooLarge = (): boolean => size > MAX_MODEL_FILE_BYTES || count > MAX_ENTRIES;
  const filter = ({ name, originalSize }: UnzipFileInfo): boolean => {
    if (!MODEL_ENTRY.test(name) || /^(__MACOSX|proxy\.)/.test(name)) return false;
    [size, count] = [size + originalSize, count + 1];
    return !isTooLarge();
  };
  try {
    const entries = Object.entries(unzipSync(file.bytes, { filter }));
    if (isTooLarge())
      return {
        fault: `the archive holds more than ${MAX_MODEL_FILE_BYTES / 1024 / 1024} MB or ${MAX_ENTRIES} model files`,
      };
    if (entries.length === 0) return { fault: 'the archive holds no model' };
    return entries.map(([name, bytes]) => ({ path: `${file.path}!${name}`, bytes: Buffer.from(bytes) }));
  } catch {
    return { fault: 'the file is not a zip archive, or is damaged' };
  }
}
