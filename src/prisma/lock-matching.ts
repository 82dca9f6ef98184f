import { isDeepStrictEqual } from 'node:util'
import { fieldOf, own, type Row } from '../schema/lookup.js'
import type { Model } from '../schema/metadata.js'
import { byIdentity, findAnyOf, lockAnyOf } from './rows.js'
import type { Session } from './session.js'
import { outdatedSnapshot } from './snapshot.js'
import { fitsColumn, givenKeys, isRow, listOf, pick, selecting } from './values.js'
import { identityOf, LOGICAL, narrowed, ordinaryWhere, valuesIn } from './where.js'

interface Target {
  model: Model
  where: Row
  /** What to read of each row, beside its key. */
  fields: readonly string[]
  limit: number | undefined
  /** A further condition, on the latest values of `fields`. */
  keep(this: void, row: Row): boolean
}

/**
 * Locks the rows that match `where` until the transaction ends, and reads their latest values.
 * Prisma cannot lock, and only Prisma understands `where`: so this finds, locks, and sees which rows still match.
 */
export async function lockMatching(session: Session, target: Target): Promise<Row[]> {
  const { model, fields, limit, keep } = target
  const by = model.key.fields
  const where = ordinaryWhere(model, target.where)
  const query = { where, orderBy: by.map((field) => ({ [field]: 'asc' })), ...(limit !== undefined && { take: limit }) }
  if (!session.dialect.rowLock) {
    return (await session.find(model, { ...query, select: selecting([...by, ...fields]) })).filter(keep)
  }

  const key = limit === 0 ? undefined : keyIn(model, target.where)
  if (key && givenKeys(target.where).every((name) => name === model.key.name)) {
    return (await lockAnyOf(session, model, [key], by, fields)).filter(keep)
  }
  const candidates = key ? [key] : await session.find(model, { ...query, select: selecting(by) })
  const mentioned = session.readsLag ? mentionedIn(model, where) : undefined
  const locked = (await lockAnyOf(session, model, candidates, by, [...fields, ...(mentioned?.columns ?? [])])).filter(
    keep,
  )
  const matching = byIdentity(model, await findAnyOf(session, model, locked, by, { where, select: selecting(by) }))
  if (!mentioned) return locked.filter((row) => matching.has(identityOf(model, row)))

  // That answer came from the snapshot. It holds for the rows that have not changed since in what `where` looks at.
  const { columns, hasRelations } = mentioned
  const canProbe = session.schema.relationMode === 'foreignKeys'
  const seen = byIdentity(
    model,
    await findAnyOf(session, model, locked, by, { select: selecting([...by, ...columns]) }),
  )
  const rows = []
  for (const row of locked) {
    const old = seen.get(identityOf(model, row))
    const isUnchanged = old && columns.every((column) => isDeepStrictEqual(old[column], row[column]))
    if (!isUnchanged && !canProbe) throw outdatedSnapshot(model)
    const isKnown = isUnchanged && !(hasRelations && canProbe && locked.length === 1)
    const itself = pick(row, by)
    if (
      isKnown
        ? matching.has(identityOf(model, row))
        : await countLatest(session, model, narrowed(where, itself), itself)
    ) {
      rows.push(row)
    }
  }
  // Prisma's own statement would also write the rows that have come to match since, and we cannot find them.
  const untouched = !key && limit === undefined && canProbe && noChange(model)
  if (untouched && (await countLatest(session, model, where, untouched)) !== rows.length) throw outdatedSnapshot(model)
  return rows
}

/** The key, if `where` spells it out in values that are safe in raw SQL before Prisma has validated them. */
function keyIn(model: Model, where: Row): Row | undefined {
  const values = valuesIn(model, where)
  const { fields } = model.key
  return fields.every((name) => fitsColumn(fieldOf(model, name), values[name])) ? pick(values, fields) : undefined
}

function mentionedIn(model: Model, where: Row): { columns: string[]; hasRelations: boolean } {
  const columns = new Set<string>()
  let hasRelations = false
  function visit(conditions: unknown) {
    for (const name of isRow(conditions) ? givenKeys(conditions) : []) {
      const filter = (conditions as Row)[name]
      const relation = own(model.relations, name)
      hasRelations ||= relation !== undefined
      // A filter may compare with another column: `{ gt: prisma.item.fields.minimum }`.
      const references = isRow(filter) ? Object.values(filter).map((operand) => (operand as Row | null)?.name) : []
      for (const each of [name, ...references, ...(relation?.foreignKey?.fields ?? [])]) {
        if (own(model.fields, each as string)) columns.add(each as string)
      }
      if (LOGICAL.includes(name)) listOf(filter).forEach(visit)
    }
  }
  visit(where)
  return { columns: [...columns], hasRelations }
}

/** How many rows match as they are now. Only a write sees past the snapshot, so this makes one that changes nothing. */
async function countLatest(session: Session, model: Model, where: Row, data: Row): Promise<number> {
  const written = await session.undoable(() => session.send(model, 'updateMany', { where, data }), 'rollback')
  return (written as { count: number }).count
}

/** `data` that leaves any row as it is. */
function noChange(model: Model): Row | undefined {
  const [name] = Object.entries(model.fields).find(([, { type }]) => type === 'Int' || type === 'BigInt') ?? []
  return name === undefined ? undefined : { [name]: { increment: 0 } }
}
