import type { Row } from '../../../schema/lookup.js'
import { isNotFound } from '../../errors.js'
import { isRow, listOf } from '../../values.js'
import { narrowed, nothing, uniqueWhere } from '../../where.js'
import { identifying, locate } from '../locate.js'
import { isWatchedNested } from '../watched.js'
import { type NestedWrite, nestedWritesIn, toOneUpdate } from './arguments.js'
import { connect, connectAll, disconnect, replaceAll, vacate } from './links.js'
import type { Related } from './related.js'

/** Runs a nested write as writes of its own. */
export async function runNested(related: Related, write: NestedWrite): Promise<void> {
  const { operation, value } = write
  if (related.relation.foreignKey && !['update', 'upsert', 'delete'].includes(operation)) {
    return related.continueOwner(operation, value)
  }
  if (!isWatchedNested(related.call.runtime, write, related.ownerIsNew ? 'create' : 'update')) {
    return related.leaveToPrisma(operation, value)
  }
  const items = listOf(value === true ? {} : value) as Row[]
  if (operation === 'set') return replaceAll(related, items)
  if (operation === 'connect' && (await connectAll(related, items))) return
  if (
    operation === 'create' &&
    items.length > 1 &&
    related.foreignKey &&
    items.every((data) => nestedWritesIn(related.model, data).length === 0)
  ) {
    return void (await OPERATIONS.createMany?.(related, { data: items }))
  }
  for (const item of items) await OPERATIONS[operation]?.(related, item)
}

const OPERATIONS: Record<string, (related: Related, item: Row) => Promise<unknown>> = {
  create,
  connect,
  disconnect,

  createMany: (related, args) =>
    related.call.write(related.model, 'createMany', {
      ...args,
      data: (listOf(args.data) as Row[]).map((data) => related.tied(data)),
    }),

  async connectOrCreate(related, item) {
    if (await locate(related.call, related.model, item.where as Row)) {
      if (related.opposite.foreignKey) return connect(related, item.where as Row)
      return related.leaveToPrisma('connect', item.where)
    }
    return related.call.insertMissing(related.model, item.where, () => create(related, item.create as Row))
  },

  async update(related, item) {
    const { where, data } = related.relation.list ? item : toOneUpdate(related.model, item)
    const target = await uniqueTarget(related, where)
    if (target) return related.update({ where: target, data }, { statedWhere: where as Row })
    // For Prisma's own P2025.
    return related.call.session.send(related.model, 'findFirstOrThrow', { where: nothing(related.model) })
  },

  updateMany: (related, args) =>
    related.call.write(related.model, 'updateMany', { ...args, where: narrowed(args.where as Row, related.where) }),

  async upsert(related, item) {
    const where = await uniqueTarget(related, item.where)
    if (where && (await locate(related.call, related.model, where)))
      return related.update({ where, data: item.update }, { statedWhere: item.where as Row })
    if (related.relation.foreignKey) return related.continueOwner('create', item.create)
    return related.call.insertMissing(related.model, item.where, () =>
      related.write('create', { data: related.tied(item.create as Row) }),
    )
  },

  async delete(related, item) {
    const where = await uniqueTarget(related, item)
    try {
      if (where) return await related.write('delete', { where }, { statedWhere: item })
    } catch (error) {
      if (!isNotFound(error)) throw error
    }
    // Prisma has its own errors for a missing nested row.
    const { call, model } = related
    return related.leaveToPrisma('delete', narrowed(identifying(call, model, item), nothing(model)))
  },

  deleteMany: (related, where) =>
    related.call.write(related.model, 'deleteMany', { where: narrowed(where, related.where) }),
}

async function create(related: Related, data: Row): Promise<unknown> {
  await vacate(related)
  return related.write('create', { data: related.tied(data) })
}

/** The unique `where` of the related row that a nested `where` means. A to-one relation may have no row. */
async function uniqueTarget(related: Related, where: unknown): Promise<Row | undefined> {
  const conditions = isRow(where) ? where : {}
  if (related.relation.list) return narrowed(conditions, related.where)
  const [row] = await related.find()
  return row && narrowed(uniqueWhere(row, related.model.key), conditions, related.where)
}
