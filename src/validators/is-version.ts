import type { ValidationOptions } from 'class-validator'
import { validator } from './validator.js'

function isVersion(value: unknown): boolean {
  if (typeof value === 'bigint') return value >= 0n && value < 2n ** 63n
  return typeof value === 'number' && Number.isSafeInteger(value) && value >= 0
}

/** The property is a version: a whole number or a BigInt, 0 or more. */
export function IsVersion(validationOptions?: ValidationOptions): PropertyDecorator {
  return validator(
    'isVersion',
    (value) => (isVersion(value) ? [] : [{ code: 'IS_VERSION', params: {} }]),
    validationOptions,
  )
}
