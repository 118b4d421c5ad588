const CONTROL = /[\p{Cc}\u2028\u2029]/gu;
const NAMED_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function unicodeEscape(character: string): string {
  return NAMED_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** The inside of a Java string literal. */
export function escapeJava(text: string): string {
  return text.replace(/["\\]/g, '\\$&').replace(CONTROL, unicodeEscape);
}

export function javaString(text: string): string {
  return `"${escapeJava(text)}"`;
}

/** The inside of a JavaScript string literal, which is also safe in a Vue file: it closes no tag, entity or `{{ }}`. */
export function escapeScript(text: string): string {
  return text
    .replace(/['\\]/g, '\\$&')
    .replace(CONTROL, unicodeEscape)
    .replace(/<(?=[/!])|\}(?=\})|&(?=#?\w+;)/g, unicodeEscape);
}

export function scriptString(text: string): string {
  return `'${escapeScript(text)}'`;
}

export function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');
}

/** The value of a `.properties` entry, in which the configuration would also expand `${…}`. */
export function escapeProperty(text: string): string {
  return text
    .replaceAll('\\', '\\\\')
    .replaceAll('${', '\\\\${')
    .replace(/[^ -~]/g, unicodeEscape);
}
