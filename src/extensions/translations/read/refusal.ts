import { BehaviorsError, type ErrorCode } from '../../../errors/behaviors-error.js'
import type { Model } from '../../../schema/metadata.js'

/** An error about one field. */
export const refusal = (code: ErrorCode, model: Model, field: string, problem: string): BehaviorsError =>
  new BehaviorsError(code, `${model.name}.${field}: ${problem}`, { model: model.name, field })
