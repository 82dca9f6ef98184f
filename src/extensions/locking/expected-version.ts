import { quoted } from '../../errors/behaviors-error.js'
import { fieldError } from '../../errors/field-error.js'
import { VersionRequiredError } from '../../errors/locking-errors.js'
import { copyOf, givenKeys, isGiven, isRow, listOf } from '../../prisma/values.js'
import { LOGICAL, uniqueWhere } from '../../prisma/where.js'
import type { Row } from '../../schema/lookup.js'
import type { Model } from '../../schema/metadata.js'

export type VersionValue = number | bigint

export const sameVersion = (a: unknown, b: unknown): boolean => BigInt(a as VersionValue) === BigInt(b as VersionValue)

const invalidVersion = (model: Model, field: string, problem: string) =>
  fieldError('INVALID_VERSION', model, field, problem)

export function checkedVersion(model: Model, field: string, value: unknown): VersionValue {
  // Prisma would drop the condition, and the write would go through unguarded.
  if (!isGiven(value) || value === null) throw new VersionRequiredError({ model: model.name, field })
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return value as VersionValue
  throw invalidVersion(model, field, `a version is a whole number, not ${quoted(value)}.`)
}

/** Takes the expected version out of a `where`: from its top, from a compound constraint, or from under `AND`. */
export function takeFromWhere(model: Model, field: string, where: Row): { where: Row; expected?: VersionValue } {
  let expected: VersionValue | undefined
  function expect(value: unknown) {
    const version = checkedVersion(model, field, value)
    if (expected !== undefined && !sameVersion(expected, version)) {
      throw invalidVersion(model, field, `\`where\` expects both ${expected} and ${version}. Give one version.`)
    }
    expected = version
  }

  function without(conditions: Row): Row {
    const rest = copyOf(conditions)
    if (field in rest) {
      const filter = rest[field]
      const isEquality = !isRow(filter) || Object.keys(filter).every((key) => key === 'equals')
      if (isEquality) {
        expect(isRow(filter) ? filter.equals : filter)
        delete rest[field]
      }
    }
    for (const { name, fields } of model.uniques) {
      const values = rest[name]
      if (fields.length === 1 || !fields.includes(field) || !isRow(values)) continue
      // Without the version, the other fields must still name one row.
      const others = model.uniques.find((other) =>
        other.fields.every((each) => each !== field && fields.includes(each)),
      )
      if (!others) continue
      const { [field]: version, ...identity } = values
      expect(version)
      delete rest[name]
      Object.assign(rest, uniqueWhere(identity, others), { AND: [...listOf(rest.AND), identity] })
    }
    if (isGiven(rest.AND)) rest.AND = listOf(rest.AND).map((each) => (isRow(each) ? without(each) : each))
    return rest
  }
  return { where: without(where), expected }
}

/** Whether a `where` filters on the version in any way. */
export function mentionsVersion(model: Model, field: string, where: unknown): boolean {
  if (!isRow(where)) return false
  const nesting = [...LOGICAL, ...model.uniques.map(({ name }) => name)]
  return (
    isGiven(where[field]) ||
    nesting.some((key) => listOf(where[key]).some((each) => mentionsVersion(model, field, each)))
  )
}

/** Reads the version in `data`: the expected one, or the bump that a hand-written guard has beside one in `where`. */
export function takeFromData(
  model: Model,
  field: string,
  value: unknown,
  inWhere: VersionValue | undefined,
): { expected: VersionValue | undefined; asksForBump: boolean } {
  if (!isGiven(value)) return { expected: inWhere, asksForBump: false }
  const [operation, ...more] = isRow(value) ? givenKeys(value) : []
  const operand = isRow(value) && more.length === 0 ? value[operation ?? ''] : value
  if (operation === 'increment' && (operand === 1 || operand === 1n)) return { expected: inWhere, asksForBump: true }

  if (operation === undefined || (operation === 'set' && inWhere !== undefined)) {
    const version = checkedVersion(model, field, operand)
    if (inWhere === undefined || sameVersion(version, inWhere)) return { expected: version, asksForBump: false }
    if (BigInt(version) === BigInt(inWhere) + 1n) return { expected: inWhere, asksForBump: true }
    throw invalidVersion(
      model,
      field,
      `\`where\` expects version ${inWhere}, but \`data\` has ${version}. Give one version.`,
    )
  }
  throw invalidVersion(
    model,
    field,
    'each write adds 1 to the version. In `data`, give the version that you read, or none.',
  )
}
