import { BehaviorsError } from '../errors/behaviors-error.js'
import { delegateName } from '../schema/lookup.js'
import type { Model } from '../schema/metadata.js'

/** Checks an argument of one of our model methods, which Prisma's validation never sees. */
export function assertArgument(holds: boolean, model: Model, method: string, needs: string): asserts holds {
  if (holds) return
  throw new BehaviorsError('INVALID_ARGUMENT', `${delegateName(model.name)}.${method} needs ${needs}.`, {
    model: model.name,
  })
}
