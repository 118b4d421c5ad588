import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import typescript from 'typescript';
import { REPOSITORY } from './environment.js';

const RUNTIME = join(REPOSITORY, 'templates/web/runtime');
const FRAMEWORK = { reactive: (state) => state, ref: (value) => ({ value }), redrawSoon() {}, nextTick() {} };
const compiled = new Map();

function compile(path) {
  const compilerOptions = { module: 'commonjs', target: 'es2022' };
  const { outputText } = typescript.transpileModule(readFileSync(`${path}.ts`, 'utf8'), { compilerOptions });
  return new Function('exports', 'require', 'Intl', outputText);
}

/** All that these modules of the browser's runtime export, as in a browser that is set to the locale. */
export function webRuntime(locale, ...modules) {
  const inLocale = (Format) =>
    function (_, options) {
      return new Format(locale, options);
    };
  const intl = { NumberFormat: inLocale(Intl.NumberFormat), DateTimeFormat: inLocale(Intl.DateTimeFormat) };
  const loaded = new Map([[join(RUNTIME, 'framework'), FRAMEWORK]]);
  function load(path) {
    if (loaded.has(path)) return loaded.get(path);
    if (!compiled.has(path)) compiled.set(path, compile(path));
    loaded.set(path, {});
    compiled.get(path)(loaded.get(path), (name) => load(join(dirname(path), name)), intl);
    return loaded.get(path);
  }
  return Object.assign({}, ...modules.map((name) => load(join(RUNTIME, name))));
}

/** Runs in a time zone of its own. */
export function inZone(zone, work) {
  const before = process.env.TZ;
  process.env.TZ = zone;
  try {
    return work();
  } finally {
    if (before === undefined) delete process.env.TZ;
    else process.env.TZ = before;
  }
}

/** Other digits, calendars, orders, separators and words for the time of day. */
export const LOCALES =
  `en-US en-GB en-IN en-CA en-ZA de-DE de-AT de-CH fr-FR fr-CA fr-CH it-IT es-ES es-MX es-CO pt-BR pt-PT nl-NL sv-SE
  nb-NO da-DK fi-FI pl-PL cs-CZ hu-HU ro-RO bg-BG hr-HR lt-LT lv-LV ru-RU uk-UA el-GR tr-TR he-IL ar-EG fa-IR hi-IN mr-IN bn-BD
  th-TH vi-VN id-ID ja-JP ko-KR zh-CN zh-TW ca-ES ky-KG`.split(/\s+/);
