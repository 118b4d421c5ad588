import { checkModel } from '../../check/link.js';
import type { Target } from '../../check/settings.js';
import { Diagnostics, unfolded } from '../../diagnostics/diagnostics.js';
import { placeKey, type Span, type Text } from '../../diagnostics/source.js';
import { usedRoles } from '../../model/roles.js';
import { languageOf, type ModelFile } from '../../readers/model-files.js';
import { readDeclarations } from '../../readers/read.js';
import { drafted, undrafted } from '../../writers/drafts.js';

/** Each round mends every reference that the checker can see; one that it stopped before shows in the next. */
const MAX_ROUNDS = 200;
const STAND_IN_SUFFIX = 'Zq9';

export interface ModelText {
  files: ModelFile[];
  target: Target;
}

/**
 * Where the model refers to a thing, given the places that declare it. In a draft the thing gets another name, and what the
 * checker then misses is a reference.
 */
export function referencesTo(kind: string, declared: Text[], { files, target }: ModelText): Span[] {
  const name = declared[0]?.value.trim() ?? '';
  if (kind === 'role') {
    const uses = usedRoles(readDeclarations(files, new Diagnostics(), target.earlierDefaults));
    return distinct(uses.filter(({ value }) => value === name).map(({ span }) => span));
  }
  // Default screens are named after their entity.
  const words = ['', ...(kind === 'entity' ? ['Grid', 'Form'] : [])].map((suffix) => name + suffix);
  const known = new Set(faultsOf(files, target).map(({ key }) => key));
  const found: Span[] = [];
  let draft = files;
  let missed = declared.flatMap(({ span }) => nameIn(span, name, [name]));
  for (let round = 0; missed.length > 0 && round < MAX_ROUNDS; round++) {
    draft = drafted(
      draft,
      missed.map((span) => ({ span, text: name + STAND_IN_SUFFIX })),
    );
    const faults = faultsOf(draft, target).filter(({ key }) => !known.has(key));
    missed = distinct(faults.flatMap(({ span }) => nameIn(span, name, words)));
    found.push(...missed.map(undrafted));
  }
  return found;
}

function faultsOf(files: ModelFile[], target: Target): { key: string; span: Span }[] {
  // The keys of translations are no references: regeneration renames them.
  const model = files.filter(({ path }) => !languageOf(path));
  return unfolded(checkModel(model, target).diagnostics).map(({ message, span }) => ({
    key: `${placeKey(undrafted(span))} ${message.replaceAll(STAND_IN_SUFFIX, '')}`,
    span,
  }));
}

function distinct(spans: Span[]): Span[] {
  return [...new Map(spans.map((span) => [placeKey(span), span])).values()];
}

/** The name, where it starts one of these words in the text of a span. In a row's flat keys, `_` parts words too. */
function nameIn({ file, start, end }: Span, name: string, words: string[]): Span[] {
  const text = file.text.slice(start, end);
  return [/[\p{L}\p{N}_]+/gu, /[\p{L}\p{N}]+/gu]
    .flatMap((word) => [...text.matchAll(word)].filter((match) => words.includes(match[0])).reverse())
    .slice(0, 1)
    .map(({ index }) => ({ file, start: start + index, end: start + index + name.length }));
}
