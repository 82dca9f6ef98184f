import { validateSync } from 'class-validator'

/** The messages for `value` in a property called `name` that has these decorators. */
export function messagesOf(value, ...decorators: PropertyDecorator[]) {
  class Dto {}
  for (const decorate of decorators) decorate(Dto.prototype, 'name')
  const errors = validateSync(Object.assign(new Dto(), { name: value }))
  return errors.flatMap((error) => Object.values(error.constraints ?? {}))
}
