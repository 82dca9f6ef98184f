import { BehaviorsError, type ErrorCode, type ErrorParams } from './behaviors-error.js'

/** An error about one field of a model. */
export const fieldError = (
  code: ErrorCode,
  model: { name: string },
  field: string,
  problem: string,
  params?: ErrorParams,
): BehaviorsError =>
  new BehaviorsError(code, `${model.name}.${field}: ${problem}`, { model: model.name, field, ...params })
