// `connect`, `disconnect` and `set` where the related rows hold the foreign key, so that each is an update of them.
import type { Row } from '../../../schema/lookup.js'
import { batchesOf } from '../../rows.js'
import { identityOf, narrowed, nothing, ordinaryWhere, uniqueWhere, whereAnyOf } from '../../where.js'
import { identifying, locate } from '../upsert.js'
import type { Related } from './related.js'

const foreignFields = (related: Related): string[] => related.opposite.foreignKey?.fields ?? []

export async function connect(related: Related, where: Row): Promise<void> {
  const { call, model } = related
  const row = await locate(call, model, where, foreignFields(related))
  if (row) await link(related, row, where)
  // Prisma has its own errors for a missing nested row.
  else await related.leaveToPrisma('connect', narrowed(identifying(call, model, where), nothing(model)))
}

export async function disconnect(related: Related, where: Row): Promise<void> {
  if (related.opposite.optional) await unlink(related, ordinaryWhere(related.model, where))
  else await related.leaveToPrisma('disconnect', related.relation.list || Object.keys(where).length > 0 ? where : true)
}

/** `set`. Like Prisma's, it passes over rows that do not exist. */
export async function replaceAll(related: Related, wheres: Row[]): Promise<void> {
  const { call, model } = related
  const wanted = new Map<string, { row: Row; where: Row }>()
  for (const where of wheres) {
    const row = await locate(call, model, where, foreignFields(related))
    if (row) wanted.set(identityOf(model, row), { row, where })
  }
  const leaving = (await related.find()).filter((row) => !wanted.has(identityOf(model, row)))
  for (const batch of batchesOf(call.session, leaving, model.key.fields)) {
    if (related.opposite.optional) await unlink(related, whereAnyOf(batch, model.key.fields))
    else
      await related.leaveToPrisma(
        'disconnect',
        batch.map((row) => uniqueWhere(row, model.key)),
      )
  }
  for (const { row, where } of wanted.values()) await link(related, row, where)
}

/** Makes room in a to-one relation for another row. One that cannot do without its owner is Prisma's error. */
export async function vacate(related: Related): Promise<void> {
  if (related.relation.list || related.ownerIsNew || !related.opposite.foreignKey) return
  if (related.opposite.optional) await unlink(related, {})
  else if ((await related.find()).length > 0) await related.leaveToPrisma('disconnect', true)
}

async function link(related: Related, row: Row, where: Row): Promise<void> {
  const { model, foreignKey } = related
  const fields = foreignFields(related)
  if (foreignKey && identityOf(model, row, fields) === identityOf(model, foreignKey, fields)) return
  await vacate(related)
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
