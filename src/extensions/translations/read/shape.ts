import { type LocaleScope, WHOLE_MAPS } from '../../../locale/context.js'
import type { Texts } from '../../../locale/stored-text.js'
import { fluentNames } from '../../../prisma/selection.js'
import type { Row } from '../../../schema/lookup.js'

/** How to turn a row as it was loaded into the row that the caller asked for. */
export interface Shape {
  fields: { name: string; read(row: Row): unknown; map(row: Row): Texts }[]
  /** What was loaded only to resolve the fields. */
  dropped: string[]
  relations: [name: string, shape: Shape][]
  /** Whether a resolved text could be taken for a stored one by a second pass, which would then lose it. */
  needsMark: boolean
}

type Marked = Row & { [RESOLVED]?: true; [WHOLE_MAPS]?: Record<string, Texts> }

const RESOLVED = Symbol.for('prisma-behaviors.resolved')

/** The shape of what a fluent call returns. */
export function shapeAt(shape: Shape | undefined, dataPath: readonly string[]): Shape | undefined {
  return fluentNames(dataPath).reduce((outer, name) => outer?.relations.find(([each]) => each === name)?.[1], shape)
}

/** Rows are copied, because a cache that comes after us hands the same ones to readers of other locales. */
export function resolve(result: unknown, shape: Shape, wholeMaps: LocaleScope['wholeMaps']): unknown {
  if (Array.isArray(result)) return result.map((row) => resolve(row, shape, wholeMaps))
  if (typeof result !== 'object' || result === null) return result

  const loaded = result as Marked
  const row: Marked = shape.dropped.length === 0 ? { ...loaded } : without(loaded, shape.dropped)
  if (!(shape.needsMark && loaded[RESOLVED])) for (const field of shape.fields) row[field.name] = field.read(loaded)
  if (shape.needsMark) Object.defineProperty(row, RESOLVED, { value: true })
  if (wholeMaps && shape.fields.length > 0) {
    const maps = Object.fromEntries(shape.fields.map((field) => [field.name, field.map(loaded)]))
    wholeMaps.set(row, (row[WHOLE_MAPS] = { ...maps, ...loaded[WHOLE_MAPS] }))
  }
  for (const [name, inner] of shape.relations) if (row[name]) row[name] = resolve(row[name], inner, wholeMaps)
  return row
}

/** Not `delete`, which makes an object slow to read and to serialise. */
function without(row: Row, dropped: readonly string[]): Row {
  const copy: Row = {}
  for (const key in row) if (!dropped.includes(key)) copy[key] = row[key]
  return copy
}
