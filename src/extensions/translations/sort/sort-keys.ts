import { quoted } from '../../../errors/behaviors-error.js'
import { fieldError } from '../../../errors/field-error.js'
import type { Connection } from '../../../prisma/connection.js'
import type { Session } from '../../../prisma/session.js'
import { givenKeys, isRow, listOf } from '../../../prisma/values.js'
import { modelOf, own } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import type { Sql } from '../../../sql/sql.js'
import type { Source } from '../../../sql/text/source.js'
import type { SortTerm, TextDialect } from '../../../sql/text/text-dialect.js'
import { keyOf } from '../query/keys.js'
import { findPlaces, firstText } from '../query/places.js'
import type { Catalog } from '../read/catalog.js'
import type { Lookup } from '../read/lookup.js'
import { type Direction, directionOf, type TextOrder } from './order.js'
import { countOf, link } from './relations.js'

/** One entry of `orderBy`, in SQL. */
export interface SortKey extends Direction {
  value(source: Source): Sql
  /** What to sort by, where that is not the value as it is. */
  terms?(value: Sql): SortTerm[]
}

const collationsByConnection = new WeakMap<Connection, ReadonlySet<string>>()

async function collationsOf(session: Session, dialect: TextDialect): Promise<ReadonlySet<string>> {
  let names = collationsByConnection.get(session.connection)
  if (!names) {
    const rows = dialect.collations ? await session.query(dialect.collations) : []
    collationsByConnection.set(session.connection, (names = new Set(rows.map((row) => row.name as string))))
  }
  return names
}

/** The keys of a stamped `orderBy`, and after them the model's own key, so that no two rows tie. */
export async function sortKeys(session: Session, catalog: Catalog, root: Model, orderBy: unknown): Promise<SortKey[]> {
  const { schema, dialect } = catalog
  const keys: SortKey[] = []

  async function add(model: Model, name: string, order: unknown, reach: (source: Source) => Source): Promise<void> {
    const storage = catalog.fieldsOf(model).get(name)
    const field = own(model.fields, name)
    const relation = own(model.relations, name)
    if (storage) {
      const { sort, nulls = 'last', $translatable } = order as TextOrder
      const lookup = $translatable.lookup as Lookup
      const places = await findPlaces(session, storage, lookup, catalog.settings.defaultLocale)
      const collations = await collationsOf(session, dialect)
      const terms = (text: Sql) => dialect.sortTerms(text, lookup.locales[0] ?? '', collations)
      keys.push({ sort, nulls, value: (source) => firstText(reach(source), places), terms })
    } else if (field && field.type !== 'Json') {
      const column = (source: Source) => reach(source).column(name)
      const value = field.type === 'Enum' ? (source: Source) => dialect.enumRank(column(source)) : column
      keys.push({ ...directionOf(model, name, order), value })
    } else if (relation?.list && isRow(order)) {
      keys.push({
        ...directionOf(model, name, order._count),
        value: (source) => countOf(schema, reach(source), relation),
      })
    } else if (relation && isRow(order)) {
      const related = modelOf(schema, relation.model)
      const joined = (source: Source) => {
        const owner = reach(source)
        return owner.join(name, related, (other) => link(schema, owner, relation, other))
      }
      for (const inner of givenKeys(order)) await add(related, inner, order[inner], joined)
    } else {
      const problem = `this cannot be sorted by beside a translatable field. Use a field, or a relation's field or _count.`
      throw fieldError(name === '_relevance' ? 'UNSUPPORTED_CALL' : 'INVALID_ARGUMENT', model, name, problem)
    }
  }

  for (const order of [...listOf(orderBy), ...keyOf(root).map((field) => ({ [field]: 'asc' }))]) {
    if (!isRow(order))
      throw fieldError('INVALID_ARGUMENT', root, 'orderBy', `expected an object, but got ${quoted(order)}.`)
    for (const name of givenKeys(order)) await add(root, name, order[name], (source) => source)
  }
  return keys
}
