import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { isReadOnly } from '../../model/entities.js';
import type { Model } from '../../model/model.js';
import { keepsHistory, whyUnrecorded } from '../../model/recording.js';

/** Warns of each `history="true"` that has no effect, or less than it would with Vue. */
export function checkHistory({ entities, embeddables, settings }: Model, diagnostics: Diagnostics): void {
  for (const entity of entities) {
    const fields = entity.ownFields.filter(({ history }) => history);
    const [asking] = entity.history ? [entity] : fields;
    if (!asking) continue;
    if (isReadOnly(entity))
      diagnostics.report('not-applied', asking.span, `${entity.name} is read-only, so it has no history`);
    if (keepsHistory(entity) && settings.ui === 'angularjs')
      diagnostics.report(
        'not-applied',
        asking.span,
        `the history of ${entity.name} is recorded, but an AngularJS form does not show it`,
        'read it at <form>/history, or use the Vue front end',
      );
    for (const field of fields) {
      const reason = whyUnrecorded(field);
      if (reason) diagnostics.report('not-applied', field.span, `the history leaves "${field.name}" out: ${reason}`);
    }
  }
  for (const { name, span } of embeddables.flatMap(({ fields }) => fields).filter(({ history }) => history))
    diagnostics.report(
      'not-applied',
      span,
      `"${name}" is recorded wherever its embedded field is`,
      'put history="true" on that field, or on its entity',
    );
}
