import { ValidateBy, type ValidationArguments, type ValidationOptions } from 'class-validator'
import type { Problem } from '../messages/catalog.js'
import { render } from '../messages/render.js'

/** A decorator that passes a value without problems, and words the problems of any other in the current locale. */
export function validator(
  name: string,
  problemsOf: (value: unknown) => readonly Problem[],
  validationOptions: ValidationOptions | undefined,
  constraints: unknown[] = [],
): PropertyDecorator {
  const validate = (value: unknown) => problemsOf(value).length === 0

  function defaultMessage({ value, property }: ValidationArguments): string {
    // With `each`, class-validator validates the items but asks for the message with the whole collection.
    const culprit = validationOptions?.each ? itemsOf(value).find((item) => !validate(item)) : (value as unknown)
    return problemsOf(culprit)
      .map(({ code, params }) => render({ code, params: { ...params, field: property } }).message)
      .join(' ')
  }

  return ValidateBy({ name, constraints, validator: { validate, defaultMessage } }, validationOptions)
}

function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) || value instanceof Set || value instanceof Map
    ? [...(value.values() as Iterable<unknown>)]
    : [value]
}
