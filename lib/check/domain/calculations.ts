import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Span } from '../../diagnostics/source.js';
import { checkComputation, checkCondition } from '../../languages/calculations/check-calculation.js';
import { isComputed, NOTHING, pathsBehind, pathsIn, stepsOf } from '../../model/calculations.js';
import type { Calculation, Entity, Field, ValueField } from '../../model/domain.js';
import { isReadOnly, isRelation } from '../../model/entities.js';
import { getOrAdd } from '../../support/collections.js';
import type { LinkContext } from '../context.js';
import type { Origins } from './entities.js';

/** The JPQL of a larger one could outgrow a text of Java. */
const MOST_STEPS = 400;

/** The computed fields and the checks of all entities, once their relations are known. */
export function linkCalculations(origins: Origins, context: LinkContext): void {
  const { diagnostics } = context;
  const scope = { names: context.names(), diagnostics };
  const places = new Map<ValueField, Span>();
  for (const [field, { computed: text }] of origins.fields) {
    if (!text || field.kind !== 'value' || !field.owner) continue;
    field.computed = checkComputation(text, field, field.owner, scope) ?? NOTHING;
    places.set(field, text.span);
  }
  const expansion = new Expansion(places, diagnostics);
  for (const field of places.keys()) expansion.ofField(field);
  for (const field of places.keys()) field.derivedFrom = inputsOf(field);

  for (const [entity, { checks = [] }] of origins.entities)
    for (const { condition: text, message } of checks) {
      const condition = checkCondition(text, entity, scope);
      if (!message.trim()) diagnostics.report('invalid-value', text.span, 'the message of this check is empty');
      if (isReadOnly(entity))
        diagnostics.report('not-applied', text.span, `${entity.name} is read-only, so it is never checked`);
      else if (condition && expansion.fits(condition, text.span)) {
        (entity.checks ??= []).push({ condition, message });
        for (const path of pathsBehind(condition)) noteParts(entity, path);
      }
    }
}

function inputsOf({ owner, computed = NOTHING }: ValueField): ValueField['derivedFrom'] {
  const steps = owner ? pathsIn(computed).flatMap((path) => stepsOf(owner, path)) : [];
  return steps.filter(
    (step, index) => steps.findIndex(({ entity, field }) => entity === step.entity && field === step.field) === index,
  );
}

/** A record that is only referred to is no part: changing a customer does not check each of their orders. */
function noteParts(checked: Entity, path: Field[]): void {
  for (const { entity, field } of stepsOf(checked, path)) {
    if (!isRelation(field) || field.type === 'many-to-one') return;
    const known = (field.target.partOf ??= []);
    for (const owner of withTables(entity))
      if (!known.some((other) => other.owner === owner && other.field === field)) known.push({ owner, field });
  }
}

function withTables(entity: Entity): Entity[] {
  return entity.mappedSuperclass ? entity.children.flatMap(withTables) : [entity];
}

/** Measures calculations with their computed fields written out, and empties a field that has no end or is too large. */
class Expansion {
  private readonly sizes = new Map<ValueField, number>();
  private readonly trail: ValueField[] = [];

  constructor(
    private readonly places: Map<ValueField, Span>,
    private readonly diagnostics: Diagnostics,
  ) {}

  ofField(field: ValueField): number {
    const span = this.places.get(field) ?? field.span;
    if (this.trail.includes(field)) {
      const circle = [...this.trail.slice(this.trail.indexOf(field)), field];
      const names = circle.map(({ owner, name }) => `${owner?.name ?? ''}.${name}`).join(' → ');
      this.diagnostics.report('circular-calculation', span, `"${field.name}" is computed from itself: ${names}`);
      field.computed = NOTHING;
      return 1;
    }
    return getOrAdd(this.sizes, field, () => {
      this.trail.push(field);
      if (!this.fits(field.computed ?? NOTHING, span)) field.computed = NOTHING;
      const size = this.sizeOf(field.computed ?? NOTHING);
      this.trail.pop();
      return size;
    });
  }

  fits(calculation: Calculation, span: Span): boolean {
    if (this.sizeOf(calculation) <= MOST_STEPS) return true;
    const message = `with the computed fields that it reads, this takes more than ${MOST_STEPS} steps`;
    this.diagnostics.report('java-limit', span, message);
    return false;
  }

  private sizeOf(calculation: Calculation): number {
    if (calculation.kind === 'aggregate') return 2 + this.sizeOf(calculation.each);
    if (calculation.kind === 'operation') {
      const size = calculation.operands.reduce((total, operand) => total + this.sizeOf(operand), 1);
      // Its JPQL has the value twice.
      return calculation.operator === 'within' ? 2 * size : size;
    }
    const last = pathsIn(calculation)[0]?.at(-1);
    return isComputed(last) ? this.ofField(last) : 1;
  }
}
