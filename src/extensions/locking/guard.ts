import { OptimisticLockError, VersionRequiredError } from '../../errors/locking-errors.js'
import { addToEach } from '../../prisma/assign.js'
import { loadsRelations } from '../../prisma/selection.js'
import { givenKeys } from '../../prisma/values.js'
import { narrowed, valuesIn } from '../../prisma/where.js'
import { writesField } from '../../prisma/write/inputs.js'
import type { Plan } from '../../prisma/write/plan.js'
import { fieldOf, type Row } from '../../schema/lookup.js'
import type { Version } from '../../schema/metadata.js'
import { mentionsVersion, sameVersion, takeFromData, takeFromWhere, type VersionValue } from './expected-version.js'
import { ledgerSlot } from './ledger.js'

/** Checks and bumps the version of an update or delete. False if it writes only ignored fields, and so does neither. */
export function planGuard(plan: Plan, version: Version): boolean {
  const { model, data, kind, write } = plan
  const { field } = version
  const taken = takeFromWhere(model, field, plan.where)
  const { expected, asksForBump } = takeFromData(model, field, data[field], taken.expected)
  plan.where = taken.where
  delete data[field]

  const written = givenKeys(data)
  if (!asksForBump && written.length > 0 && written.every((name) => version.ignore.includes(name))) {
    // Among many rows a version is not a check but says which are meant.
    if (plan.many && !namesOneRow(plan)) guardMany(plan, field, expected)
    return false
  }
  if (write.role === 'continuation') return true
  const isDeleteMany = kind === 'delete' && plan.many
  if (expected === undefined && version.required && !write.role && !isDeleteMany) {
    throw new VersionRequiredError({ model: model.name, field })
  }

  if (kind === 'update') data[field] = { increment: fieldOf(model, field).type === 'BigInt' ? 1n : 1 }
  if (plan.many) guardMany(plan, field, expected)
  else guardOne(plan, field, expected)
  if (kind === 'update') recordBump(plan, version)
  return true
}

function namesOneRow({ model, where }: Plan): boolean {
  const values = valuesIn(model, where)
  return model.uniques.some(({ fields }) => fields.every((name) => name in values))
}

function guardOne(plan: Plan, field: string, expected: VersionValue | undefined): void {
  const { model, write, call } = plan
  const ledger = call.keepForAttempt(ledgerSlot)
  if (ledger.hasLinked(model)) plan.lock([field])
  const holdsInOneStatement = isOneStatement(plan)
  if (expected !== undefined) {
    plan.reading([field])
    const value = columnValue(plan, field, expected)
    if (holdsInOneStatement && value !== undefined) plan.guard({ [field]: value })
    else plan.lock()
  } else if (mentionsVersion(model, field, plan.where) && (!holdsInOneStatement || plan.isNested)) {
    plan.lock()
  }

  plan.before(([row]) => {
    if (!row) return
    // A row that this call has connected is at the version that the caller read, and is not bumped again.
    const beforeLink = ledger.versionBeforeLink(model, row)
    if (beforeLink !== undefined) delete plan.data[field]
    const actualVersion = (beforeLink ?? row[field]) as VersionValue
    if (expected === undefined || sameVersion(expected, actualVersion)) return
    const where = write.statedWhere ?? (write.args.where as Row)
    throw new OptimisticLockError({ model: model.name, where, expectedVersion: expected, actualVersion })
  })
}

/** Anywhere else Prisma reads the row first, and does not look at how many rows it then wrote. */
function isOneStatement({ session, kind, model, write }: Plan): boolean {
  if (!session.dialect.hasReturning || session.schema.relationMode === 'prisma') return false
  return kind === 'update' || !loadsRelations(model, write.args)
}

function guardMany(plan: Plan, field: string, expected: VersionValue | undefined): void {
  const { model, session, write, call } = plan
  const ledger = call.keepForAttempt(ledgerSlot)
  const hasLinked = ledger.hasLinked(model)
  if (hasLinked) plan.lock([field])
  if (hasLinked && field in plan.data) {
    // One statement bumps them all, so those that a link has bumped go back first.
    const isLinked = (row: Row) => ledger.versionBeforeLink(model, row) !== undefined
    plan.before((rows) => addToEach(session, model, field, rows.filter(isLinked), -1))
  }
  if (expected !== undefined) {
    const versions = hasLinked ? [expected, BigInt(expected) + 1n] : [expected]
    const values = versions.flatMap((version) => columnValue(plan, field, version) ?? [])
    plan.where = narrowed(plan.where, { [field]: values.length === 1 ? values[0] : { in: values } })
    plan.reading([field])
    plan.filter((row) => sameVersion(expected, ledger.versionBeforeLink(model, row) ?? row[field]))
  }
  // In both cases Prisma picks the rows first, and then writes them by key alone.
  const picksFirst = session.schema.relationMode === 'prisma' || write.args.limit !== undefined
  if (picksFirst && mentionsVersion(model, field, plan.where)) plan.lock()
}

/** The version as its column takes it, or undefined if it is out of range, and so matches no row. */
function columnValue(plan: Plan, field: string, version: VersionValue): VersionValue | undefined {
  const isInt = fieldOf(plan.model, field).type === 'Int'
  if (
    BigInt.asIntN(isInt && plan.session.schema.provider !== 'sqlite' ? 32 : 64, BigInt(version)) !== BigInt(version)
  ) {
    return undefined
  }
  return isInt ? Number(version) : version
}

function recordBump(plan: Plan, { field, children }: Version): void {
  const { model, write } = plan
  const isLink = write.role === 'link'
  if (!isLink && children.length === 0) return
  // A write of one statement, and the only one of its call, cannot be followed by a write to a child.
  if (!write.respond || plan.isNested) plan.lock([field])
  const ledger = plan.call.keepForAttempt(ledgerSlot)
  plan.before((rows) => {
    for (const row of rows) {
      ledger.noteBumped(model, row)
      if (isLink) ledger.noteLinked(model, row, row[field])
    }
  })
  if (!plan.many && model.key.fields.some((name) => writesField(model, plan.data, name)) && plan.isNested) {
    plan.after((written) => written.forEach(({ row }) => ledger.noteBumped(model, row)))
  }
}
