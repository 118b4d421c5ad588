import { didYouMean } from '../diagnostics/diagnostics.js';

/** What JavaScript itself asks of any object. */
const PROBES = ['toJSON', 'then'];

const wrappers = new WeakMap<object, object>();

const STRICT: ProxyHandler<object> = {
  get(data, key) {
    const value: unknown = Reflect.get(data, key);
    if (value !== undefined) return isTemplateData(value) ? strictData(value) : value;
    if (typeof key === 'symbol' || key in data || Array.isArray(data) || PROBES.includes(key)) return undefined;
    const keys = Object.keys(data);
    throw new Error(
      `its data has no "${key}"; ${didYouMean(key, keys) ?? `there it has ${keys.join(', ') || 'nothing'}.`} ` +
        `To test for a key that may be absent, write ('${key}' in …).`,
    );
  },
};

/** The same data, in which reading an absent key throws, at any depth. A key that holds undefined is not absent. */
export function strictData(data: object): object {
  const wrapper = wrappers.get(data) ?? new Proxy(data, STRICT);
  wrappers.set(data, wrapper);
  return wrapper;
}

/** A thing of the Model, known by its `span`, is left alone: it leaves out what the model file does not say. */
function isTemplateData(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return false;
  return Array.isArray(value) || (Object.getPrototypeOf(value) === Object.prototype && !('span' in value));
}
