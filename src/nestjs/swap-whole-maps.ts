import { type LocaleScope, WHOLE_MAPS } from '../locale/context.js'

export type RecordedMaps = NonNullable<LocaleScope['wholeMaps']>
type Node = Record<string, unknown> & { [WHOLE_MAPS]?: ReturnType<RecordedMaps['get']> }

/** A response with each row's whole maps in place of its texts. Only what changes is copied, and keeps its class. */
export function swapWholeMaps(response: unknown, recorded: RecordedMaps): unknown {
  const swapped = new Map<object, unknown>()

  function visit(value: unknown): unknown {
    if (!mayHoldRows(value)) return value
    if (!swapped.has(value)) {
      // Set first, so that a cycle ends here.
      swapped.set(value, value)
      swapped.set(value, Array.isArray(value) ? inList(value) : inObject(value as Node))
    }
    return swapped.get(value)
  }

  function inList(list: unknown[]): unknown[] {
    const items = list.map(visit)
    return items.some((item, index) => !Object.is(item, list[index])) ? items : list
  }

  function inObject(node: Node): Node {
    const maps = recorded.get(node) ?? node[WHOLE_MAPS]
    const changes = Object.entries(node).flatMap(([key, value]) => {
      const map = maps && Object.hasOwn(maps, key) ? maps[key] : undefined
      const next = map && isReadFrom(map, value) ? map : visit(value)
      return Object.is(next, value) ? [] : [[key, next] as const]
    })
    if (changes.length === 0) return node
    const { [WHOLE_MAPS]: used, ...copy } = { ...node, ...Object.fromEntries(changes) }
    return Object.setPrototypeOf(copy, Object.getPrototypeOf(node) as object | null) as Node
  }

  return visit(response)
}

/** A field that the handler has overwritten, perhaps to hide it, stays as the handler left it. */
const isReadFrom = (map: Record<string, string>, value: unknown) =>
  value === null || (typeof value === 'string' && Object.values(map).includes(value))

/** Not dates, bytes, Decimals or streams. */
function mayHoldRows(value: unknown): value is object {
  if (Array.isArray(value)) return true
  if (Object.prototype.toString.call(value) !== '[object Object]') return false
  return typeof (value as { pipe?: unknown }).pipe !== 'function'
}
