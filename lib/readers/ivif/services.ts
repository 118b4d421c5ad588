import type { Declarations } from '../../model/declarations.js';
import type { DeclarationOf } from '../../model/vocabulary/declared.js';
import type { SERVICES } from '../../model/vocabulary/services.js';
import { settleOperation } from './entities.js';

export function settleServices(file: DeclarationOf<typeof SERVICES>): Partial<Declarations> {
  return {
    ...file,
    services: file.services.map((service) => ({ ...service, operations: service.operations.map(settleOperation) })),
  };
}
