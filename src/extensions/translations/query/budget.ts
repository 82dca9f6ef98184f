import { isRow } from '../../../prisma/values.js'

/** About how many parameters Prisma sends for a filter, and never fewer. */
export function countValues(filter: unknown): number {
  if (Array.isArray(filter)) return filter.reduce((sum: number, each) => sum + countValues(each), 0)
  if (!isRow(filter)) return filter === undefined ? 0 : 1
  // A JSON filter repeats its path, to check the type as well.
  return countValues(Object.values(filter)) * ('path' in filter ? 2 : 1)
}
