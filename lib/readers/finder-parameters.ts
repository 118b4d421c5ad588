import { sliceText, splitText } from '../diagnostics/source.js';
import type { TypedName } from '../model/declarations.js';
import type { ElementReader } from './xml/element-reader.js';

/** `using="code, string:email"`: fields of the entity, and `type:name` for other parameters. */
export function readFinderParameters(finder: ElementReader, attribute = 'using'): TypedName[] {
  const using = finder.code(attribute);
  return (using ? splitText(using, /[^,\s<:]+(\s*<[^:]*>)?(\s*:\s*[^,\s]+)?/g) : []).map((item) => {
    const [type = '', name] = item.value.split(/\s*:\s*/);
    if (name === undefined) return { name: item };
    return { type: sliceText(item, 0, type.length), name: sliceText(item, item.value.length - name.length) };
  });
}
