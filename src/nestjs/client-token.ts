import { BehaviorsError } from '../errors/behaviors-error.js'

/** The injection token of the extended client. */
export const BEHAVIORS_CLIENT = 'prisma-behaviors:client'

/**
 * A base for a class that is both the extended client's type and its injection token.
 *
 * @example
 * const extend = (prisma: PrismaClient) => prisma.$extends(behaviors)
 * export class Db extends ClientToken<ReturnType<typeof extend>>() {}
 * // BehaviorsModule.forRoot({ provide: Db, client, behaviors })
 */
export function ClientToken<Client extends object>(): new () => Client {
  return class {
    constructor() {
      throw new BehaviorsError(
        'INVALID_CONFIGURATION',
        `${new.target.name} is only a token. Take it out of \`providers\`, and pass it to BehaviorsModule as \`provide\`.`,
      )
    }
  } as new () => Client
}
