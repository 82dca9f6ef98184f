// `connect`, `disconnect` and `set` where the related rows hold the foreign key, so that each is an update of them.
import { fieldOf, type Row } from '../../../schema/lookup.js'
import type { Unique } from '../../../schema/metadata.js'
import { batchesOf, byIdentity, findAnyOf } from '../../rows.js'
import { fitsColumn, givenKeys, selecting } from '../../values.js'
import { identityOf, narrowed, nothing, ordinaryWhere, uniqueWhere, valuesIn, whereAnyOf } from '../../where.js'
import { identifying, locate } from '../locate.js'
import type { Related } from './related.js'

const foreignFields = (related: Related): string[] => related.opposite.foreignKey?.fields ?? []

export async function connect(related: Related, where: Row): Promise<void> {
  const { call, model } = related
  const row = await locate(call, model, where, foreignFields(related))
  if (row) await link(related, row, where)
  // Prisma has its own errors for a missing nested row.
  else await related.leaveToPrisma('connect', narrowed(identifying(call, model, where), nothing(model)))
}

/** Connects many rows in a few statements, if each is named by the same constraint alone and exists. */
export async function connectAll(related: Related, wheres: Row[]): Promise<boolean> {
  const rows = await findPlainly(related, wheres)
  if (rows) await linkAll(related, rows)
  return rows !== undefined
}

export async function disconnect(related: Related, where: Row): Promise<void> {
  if (related.opposite.optional) await unlink(related, ordinaryWhere(related.model, where))
  else await related.leaveToPrisma('disconnect', related.relation.list || Object.keys(where).length > 0 ? where : true)
}

/** `set`. Like Prisma's, it passes over rows that do not exist. */
export async function replaceAll(related: Related, wheres: Row[]): Promise<void> {
  const { call, model } = related
  const wanted = new Map<string, { row: Row; where: Row }>()
  const found = await findPlainly(related, wheres)
  for (const where of found ? [] : wheres) {
    const row = await locate(call, model, where, foreignFields(related))
    if (row) wanted.set(identityOf(model, row), { row, where })
  }
  const staying = found ? byIdentity(model, found) : wanted
  const leaving = (await related.find()).filter((row) => !staying.has(identityOf(model, row)))
  for (const batch of batchesOf(call.session, leaving, model.key.fields)) {
    if (related.opposite.optional) await unlink(related, whereAnyOf(batch, model.key.fields))
    else
      await related.leaveToPrisma(
        'disconnect',
        batch.map((row) => uniqueWhere(row, model.key)),
      )
  }
  if (found) await linkAll(related, found)
  for (const { row, where } of wanted.values()) await link(related, row, where)
}

/** Makes room in a to-one relation for another row. One that cannot do without its owner is Prisma's error. */
export async function vacate(related: Related): Promise<void> {
  if (related.relation.list || related.ownerIsNew || !related.opposite.foreignKey) return
  if (related.opposite.optional) await unlink(related, {})
  else if ((await related.find()).length > 0) await related.leaveToPrisma('disconnect', true)
}

async function findPlainly(related: Related, wheres: Row[]): Promise<Row[] | undefined> {
  const { model, call } = related
  const isNamedBy = ({ name }: Unique) => wheres.every((where) => givenKeys(where).join() === name)
  const unique = wheres.length > 1 && related.foreignKey && model.uniques.find(isNamedBy)
  if (!unique || unique.fields.includes(model.version?.field ?? '')) return undefined
  const values = wheres.map((where) => valuesIn(model, where))
  if (!values.every((row) => unique.fields.every((name) => fitsColumn(fieldOf(model, name), row[name]))))
    return undefined
  const select = selecting([...model.key.fields, ...foreignFields(related)])
  const rows = await findAnyOf(call.session, model, values, unique.fields, { select })
  return byIdentity(model, rows).size === wheres.length ? rows : undefined
}

function isLinked(related: Related, row: Row): boolean {
  const { model, foreignKey } = related
  const fields = foreignFields(related)
  return foreignKey !== undefined && identityOf(model, row, fields) === identityOf(model, foreignKey, fields)
}

async function linkAll(related: Related, rows: Row[]): Promise<void> {
  const keys = rows.filter((row) => !isLinked(related, row))
  if (keys.length > 0)
    await related.call.write(related.model, 'updateMany', { data: related.tied({}) }, { role: 'link', keys })
}

async function link(related: Related, row: Row, where: Row): Promise<void> {
  const { call, model } = related
  if (!isLinked(related, row)) await vacate(related)
  // There is nothing to write, but a version in `where` must still be the row's.
  else if (await call.session.send(model, 'findUnique', { where, select: selecting(model.key.fields) })) return
  await related.write('update', { where, data: related.tied({}) }, { role: 'link' })
}

async function unlink(related: Related, where: Row): Promise<void> {
  const data = Object.fromEntries(foreignFields(related).map((field) => [field, null]))
  await related.call.write(
    related.model,
    'updateMany',
    { where: narrowed(where, related.where), data },
    { role: 'link' },
  )
}
