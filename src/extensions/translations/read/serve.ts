import { fieldError } from '../../../errors/field-error.js'
import type { HookedCall, ServedCall } from '../../../prisma/behavior.js'
import { fluentNames } from '../../../prisma/selection.js'
import { isGiven, isRow } from '../../../prisma/values.js'
import { nothing } from '../../../prisma/where.js'
import type { Row } from '../../../schema/lookup.js'
import { findAmong, wheresFor } from '../query/among.js'
import { keyOf } from '../query/keys.js'
import { settleMarkers } from '../query/markers.js'
import { serveMarkers } from '../query/serve-markers.js'
import { stampOrder } from '../sort/order.js'
import { pagingOf, withoutPaging } from '../sort/paging.js'
import { inOrderOf, Sorter } from '../sort/sorter.js'
import type { Catalog } from './catalog.js'
import { Loader } from './loader.js'
import type { Reader } from './reader.js'

const PAGED = new Set(['findMany', 'findFirst', 'findFirstOrThrow', 'count'])

/** Runs a call that holds something that Prisma cannot do. */
export async function serve(catalog: Catalog, reader: Reader, call: HookedCall, served: ServedCall): Promise<unknown> {
  const { model, operation } = call
  const { session, send } = served
  const args = deepCopyOf(served.args) as Row
  const isPaged = PAGED.has(operation)
  // Without a cursor, how many rows there are does not depend on their order.
  if (operation === 'count' && !isGiven(args.cursor) && !isRow(args.select)) delete args.orderBy
  const isSorted = isPaged && stampOrder(catalog, model, args, reader)

  const markers = settleMarkers(catalog, model, args, reader)
  const conditions = await serveMarkers(
    session,
    catalog,
    args,
    markers,
    isSorted ? 'anyway' : isPaged ? 'if needed' : 'never',
  )
  const loader = new Loader(session, catalog, reader, call)
  if (!isSorted && conditions.length === 0) return sendWhole(loader, call, served, args)

  if (operation.startsWith('findFirst')) {
    const { limit, backwards } = pagingOf(model, args)
    if (limit !== 1 && limit !== Infinity)
      throw fieldError('INVALID_ARGUMENT', model, 'take', `${operation} takes only 1 or -1.`)
    args.take = backwards ? -1 : 1
  }
  const keys = await (await Sorter.of(session, catalog, model, args)).find(args.where, conditions)
  const rest = withoutPaging(args)
  if (operation === 'count') return countOf(served, rest, keys, keyOf(model))

  const finish = loader.split(model, rest, keyOf(model))
  const findMany = (each: Row) => send(each, { action: 'findMany', dataPath: [] })
  const rows = inOrderOf(model, keys, await findAmong(session, rest, keys, keyOf(model), findMany))
  await finish?.(rows)
  if (operation === 'findMany') return rows
  // Prisma's own error, for `findFirstOrThrow`.
  if (!rows[0] && operation === 'findFirstOrThrow') return send({ where: nothing(model) })
  return at(call.dataPath, rows[0] ?? null)
}

/** For a call whose own rows Prisma can find. */
async function sendWhole(loader: Loader, call: HookedCall, { send }: ServedCall, args: Row): Promise<unknown> {
  const finish = loader.split(call.model, args)
  if (!finish) return send(args)
  const finished = async (result: unknown) => {
    await finish([(result as Row | Row[] | null) ?? []].flat())
    return result
  }
  if (call.operation === 'delete') {
    // A row's relations may go with it.
    const before = await finished(await send(args, { action: 'findUnique', dataPath: [] }))
    const deleted = await send(args, { dataPath: [] })
    return at(call.dataPath, before ?? (await finished(deleted)))
  }
  if (!call.operation.startsWith('find')) for (const check of loader.checks) await check()
  return at(call.dataPath, await finished(await send(args, { dataPath: [] })))
}

async function countOf({ session, send }: ServedCall, args: Row, keys: readonly Row[], fields: readonly string[]) {
  if (!isRow(args.select)) return keys.length
  const sums: Record<string, number> = {}
  for (const where of wheresFor(session, args.where, keys, fields)) {
    const counts = (await send({ ...args, where })) as Record<string, number>
    for (const [name, count] of Object.entries(counts)) sums[name] = (sums[name] ?? 0) + count
  }
  return sums
}

/** What a fluent call returns of a result. */
const at = (dataPath: readonly string[], result: unknown): unknown =>
  fluentNames(dataPath).reduce((value, name) => value && (value as Row)[name], result)

/** Values such as dates and `DbNull` are kept as they are. */
function deepCopyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(deepCopyOf)
  if (!isRow(value) || Object.getPrototypeOf(value) !== Object.prototype) return value
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, deepCopyOf(each)]))
}
