import type { Questions } from '../../commands/questions.js';
import { errorMessage, UserError } from '../../support/errors.js';
import { type Address, labelOf } from './address.js';
import type { Connection, Server } from './catalogue.js';

export const PASSWORD_VARIABLE = 'IVIF_DATABASE_PASSWORD';
const ATTEMPTS = 3;

/** Asks for the password only when the database turns the connection down for want of one. */
export async function connect(server: Server, address: Address, questions: Questions): Promise<Connection> {
  const variables = [PASSWORD_VARIABLE, server.passwordVariable, 'QUARKUS_DATASOURCE_PASSWORD'];
  let password = address.password ?? variables.map((name) => process.env[name]).find(Boolean);
  for (let asked = 0; ; asked++) {
    try {
      return await server.connect(address, password);
    } catch (failure) {
      if (failure instanceof UserError) throw failure;
      if (!server.wantsPassword(failure))
        throw new UserError(`Cannot connect to ${labelOf(address)}: ${reasonOf(failure)}`);
      if (!questions.canPrompt || asked === ATTEMPTS)
        throw new UserError(
          `${labelOf(address)} does not let ${address.user} in ${password ? 'with that' : 'without a'} password. Give it in the variable ${PASSWORD_VARIABLE} or ${server.passwordVariable}.`,
        );
      const message = `${password ? 'That password was refused. ' : ''}Password of ${address.user}`;
      password = await questions.secret({ name: 'password', message });
    }
  }
}

/** A host with several addresses fails once for each, and the whole has no message. */
export function reasonOf(failure: unknown): string {
  const cause: unknown = failure instanceof AggregateError ? failure.errors.at(-1) : failure;
  return (
    errorMessage(cause)
      .replace(/^\(conn.*?\) /, '')
      .split('\n')[0] || 'there is no answer'
  );
}
