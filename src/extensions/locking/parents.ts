import { findAnyOf, lockAnyOf } from '../../prisma/rows.js'
import { isRow, selecting } from '../../prisma/values.js'
import { identityOf, ordinaryWhere, renamed } from '../../prisma/where.js'
import type { WriteCall } from '../../prisma/write/call.js'
import { createdValue, UNKNOWN, writesField, writtenValue } from '../../prisma/write/inputs.js'
import { locate } from '../../prisma/write/locate.js'
import type { Plan } from '../../prisma/write/plan.js'
import { fieldOf, type Row } from '../../schema/lookup.js'
import type { Model } from '../../schema/metadata.js'
import { ledgerSlot } from './ledger.js'
import type { ParentLink, ParentLinks } from './parent-links.js'

const stateSlot = () => ({
  /** By the values that children refer to them with. Undefined while they are being locked, or if they do not exist. */
  locked: new Map<string, Row | undefined>(),
  toBump: new Map<Model, Row[]>(),
  isScheduled: false,
})

/**
 * Bumps the parents that the written rows have had or will have. They are locked first, as a write through the
 * parent would lock them, and bumped last, so that a version which the same call gives for them still holds.
 */
export function planParentBumps(plan: Plan, all: ParentLinks): void {
  const { call, model, session, kind } = plan
  const links = all.get(model) ?? []
  const foreignKeys = links.flatMap(({ fields }) => fields)
  if (kind === 'create') plan.atomic()
  else plan.lock(foreignKeys)

  async function lockAll(rows: Row[]) {
    const parents = []
    for (const link of links) {
      const children = [...rows, ...(await newForeignKeys(plan, link, rows))]
      parents.push({ model: link.parent, rows: await lockParents(call, all, link, children) })
    }
    return parents
  }

  if (kind !== 'create' && !plan.write.keys && session.dialect.rowLock) {
    plan.first(async () => {
      const query = { where: ordinaryWhere(model, plan.where), select: selecting(foreignKeys) }
      await lockAll(await session.find(model, plan.many ? query : { ...query, take: 1 }))
    })
  }
  plan.before(async (rows) => {
    const state = call.keepForAttempt(stateSlot)
    for (const parents of await lockAll(rows)) {
      const known = state.toBump.get(parents.model) ?? []
      state.toBump.set(parents.model, known)
      for (const row of parents.rows) known.push(row)
    }
    if (!state.isScheduled) call.atEnd(() => bumpParents(call))
    state.isScheduled = true
  })
}

/** The foreign keys that the write gives its rows. */
async function newForeignKeys(plan: Plan, link: ParentLink, rows: Row[]): Promise<Row[]> {
  const { model, kind, call } = plan
  const { schema } = plan.session
  const keys: Row[] = []
  for (const data of plan.inputs) {
    if (kind === 'update' && !link.fields.some((field) => writesField(model, data, field))) continue
    const valueOf = kind === 'create' ? createdValue : writtenValue
    const values = link.fields.map((field) => [field, valueOf(schema, model, data, field)] as const)
    if (values.every(([, value]) => value !== UNKNOWN)) {
      const written = Object.fromEntries(values.filter(([, value]) => value !== undefined))
      for (const row of kind === 'create' ? [{}] : rows) keys.push({ ...row, ...written })
      continue
    }
    const { connect, connectOrCreate } = isRow(data[link.relation]) ? (data[link.relation] as Row) : ({} as Row)
    const where = isRow(connectOrCreate) ? connectOrCreate.where : connect
    const parent = isRow(where) && (await locate(call, link.parent, where, link.references))
    if (parent) keys.push(renamed(parent, link.references, link.fields))
  }
  return keys
}

/** Locks the parents of `children`, each after its own parents, and returns their keys. */
async function lockParents(call: WriteCall, all: ParentLinks, link: ParentLink, children: Row[]): Promise<Row[]> {
  const { parent, fields, references } = link
  const { locked } = call.keepForAttempt(stateSlot)
  const nameOf = (row: Row) => `${parent.name}.${references.join()}${identityOf(parent, row, references)}`
  const wanted = new Map(
    children
      .filter((child) => fields.every((field) => child[field] !== null))
      .map((child) => renamed(child, fields, references))
      // Text for a number is Prisma's to refuse.
      .filter((row) =>
        references.every((name) => fieldOf(parent, name).type !== 'Int' || typeof row[name] === 'number'),
      )
      .filter((row) => !call.hasCreated(parent, row))
      .map((row) => [nameOf(row), row]),
  )
  const fresh = [...wanted].filter(([name]) => !locked.has(name)).map(([, row]) => row)
  for (const row of fresh) locked.set(nameOf(row), undefined)
  const goesUp = fresh.length > 0 && call.session.dialect.rowLock !== undefined
  for (const upward of (goesUp && all.get(parent)) || []) {
    const parents = await findAnyOf(call.session, parent, fresh, references, { select: selecting(upward.fields) })
    await lockParents(call, all, upward, parents)
  }
  // The rows that come back count too: a collation may match a foreign key to a parent that is spelt differently.
  const found = await lockAnyOf(call.session, parent, fresh, references, references)
  const [only] = fresh
  for (const row of found) locked.set(nameOf(only && fresh.length === 1 ? only : row), row)
  return [...found, ...[...wanted.keys()].map((name) => locked.get(name)).filter((row) => row !== undefined)]
}

/** A bump is a write like any other, so it may add the parent's own parents to the list. */
async function bumpParents(call: WriteCall): Promise<void> {
  const { toBump } = call.keepForAttempt(stateSlot)
  const ledger = call.keepForAttempt(ledgerSlot)
  for (const [model, rows] of toBump) {
    toBump.delete(model)
    const due = rows.filter((row) => !ledger.isBumped(model, row) && !call.hasCreated(model, row))
    const keys = [...new Map(due.map((row) => [identityOf(model, row), row])).values()]
    if (keys.length > 0) await call.write(model, 'updateMany', { data: {} }, { role: 'consequence', keys })
  }
}
