import { BehaviorsError } from '../../errors/behaviors-error.js'
import { LIMITS } from '../../limits.js'
import { modelOf, own, relationOf, type Row } from '../../schema/lookup.js'
import type { Model } from '../../schema/metadata.js'
import type { Runtime } from '../runtime.js'
import { isGiven, isRow, listOf } from '../values.js'
import { type NestedWrite, nestedWritesIn, toOneUpdate } from './nested/arguments.js'
import type { WriteKind } from './plan.js'

/** Prisma's write calls, other than `upsert`. */
export const ACTIONS: Record<string, { kind: WriteKind; many: boolean }> = {
  create: { kind: 'create', many: false },
  createMany: { kind: 'create', many: true },
  createManyAndReturn: { kind: 'create', many: true },
  update: { kind: 'update', many: false },
  updateMany: { kind: 'update', many: true },
  updateManyAndReturn: { kind: 'update', many: true },
  delete: { kind: 'delete', many: false },
  deleteMany: { kind: 'delete', many: true },
}

const watches = (runtime: Runtime, model: Model, kind: WriteKind | 'link'): boolean =>
  runtime.active.some((behavior) => behavior.watches(model, kind))

/** Whether a behaviour must see this call or a part of it. One that is malformed is left for Prisma to refuse. */
export function isWatchedCall(runtime: Runtime, model: Model, action: string, args: Row): boolean {
  if (action === 'upsert') return isRow(args.where) && isWatchedUpsert(runtime, model, args, 0)
  const { kind, many } = own(ACTIONS, action) ?? {}
  if (!kind || (action.endsWith('AndReturn') && runtime.schema.provider === 'mysql')) return false
  if (kind !== 'create' && !isRow(args.where) && (!many || isGiven(args.where))) return false
  if (kind === 'delete') return watches(runtime, model, kind)
  if (!many) return isWatchedData(runtime, model, kind, args.data, 0)
  return watches(runtime, model, kind) && (kind === 'create' ? listOf(args.data).every(isRow) : isRow(args.data))
}

function isWatchedUpsert(runtime: Runtime, model: Model, { create, update }: Row, depth: number): boolean {
  if (!isRow(create) || !isRow(update)) return false
  return (
    isWatchedData(runtime, model, 'update', update, depth) || isWatchedData(runtime, model, 'create', create, depth)
  )
}

function isWatchedData(runtime: Runtime, model: Model, kind: WriteKind, data: unknown, depth: number): boolean {
  if (!isRow(data)) return false
  assertDepth(model, depth)
  if (watches(runtime, model, kind)) return true
  return nestedWritesIn(model, data).some((write) => isWatchedNested(runtime, write, kind, depth + 1))
}

export function assertDepth(model: Model, depth: number): void {
  if (depth <= LIMITS.nestingDepth) return
  throw new BehaviorsError(
    'LIMIT_EXCEEDED',
    `A write to ${model.name} is nested more than ${LIMITS.nestingDepth} levels deep. Split it into several calls.`,
    { model: model.name, limit: LIMITS.nestingDepth },
  )
}

const UNDER_CREATE = ['create', 'createMany', 'connect', 'connectOrCreate']
const TO_MANY_ONLY = ['createMany', 'updateMany', 'deleteMany', 'set']

/** Whether a behaviour must see this nested write, which stands in the data of a write of kind `under`. */
export function isWatchedNested(runtime: Runtime, write: NestedWrite, under: WriteKind, depth = 1): boolean {
  const { relation, operation, value } = write
  if (under === 'create' && !UNDER_CREATE.includes(operation)) return false
  if (!relation.list && (Array.isArray(value) || TO_MANY_ONLY.includes(operation))) return false
  const items = listOf(value === true && !relation.list && /^d/.test(operation) ? {} : value)
  if (!items.every(isRow)) return false

  const model = modelOf(runtime.schema, relation.model)
  const links = relationOf(model, relation.opposite).foreignKey !== undefined && watches(runtime, model, 'link')
  const creates = (data: unknown) =>
    // A new to-one row pushes out the one before it.
    isWatchedData(runtime, model, 'create', data, depth) ||
    (links && !relation.list && under === 'update' && isRow(data))
  const updates = (data: unknown) => isWatchedData(runtime, model, 'update', data, depth)
  const targeted = !relation.list || items.every((item) => isRow(item.where))
  switch (operation) {
    case 'create':
      return items.some(creates)
    case 'createMany':
      return items.some((item) => isWatchedCall(runtime, model, operation, item))
    case 'connectOrCreate':
      return (
        items.every((item) => isRow(item.where) && isRow(item.create)) &&
        items.some((item) => links || creates(item.create))
      )
    case 'update':
      return targeted && items.some((item) => updates(relation.list ? item.data : toOneUpdate(model, item).data))
    case 'updateMany':
      return targeted && items.some((item) => updates(item.data))
    case 'upsert':
      return targeted && items.some((item) => isWatchedUpsert(runtime, model, item, depth))
    case 'delete':
    case 'deleteMany':
      return (relation.list ?? relation.optional ?? false) && watches(runtime, model, 'delete')
    case 'connect':
    case 'disconnect':
    case 'set':
      return links
    default:
      return false
  }
}
