import { localeValues } from '../../../locale/stored-text.js'
import type { HookedCall } from '../../../prisma/behavior.js'
import { isGiven, isRow, selecting } from '../../../prisma/values.js'
import { fieldOf, modelOf, own, relationOf, type Row } from '../../../schema/lookup.js'
import type { Model, TableField } from '../../../schema/metadata.js'
import { stampOrder } from '../sort/order.js'
import type { Catalog } from './catalog.js'
import { fieldReader } from './field-reader.js'
import { localesOf } from './lookup.js'
import type { Reader } from './reader.js'
import { refuseDistinct } from './refuse-grouping.js'
import { isOn, relationsIn, Selected } from './selected.js'
import type { Shape } from './shape.js'

/** Before a relation's name in a selection: its rows, loaded by a statement of their own and kept under this name. */
export const APART = '$apart:'

/** Rewrites a call's selection, at every depth, to load what its translated fields need. */
export class SelectionPlanner {
  /** Whether the selection now holds something that Prisma cannot do. */
  needsServing = false

  constructor(
    private readonly catalog: Catalog,
    private readonly call: HookedCall,
    private readonly reader: Reader,
  ) {}

  /** Changes `args` in place. Gives undefined where the rows are right as they come. */
  plan(model: Model, args: Row, isApart = false): Shape | undefined {
    const relations: Shape['relations'] = []
    const named = relationsIn(args)
    for (const name in named) {
      const relation = own(model.relations, name)
      const given = named[name]
      if (!relation || !isOn(given)) continue
      const related = modelOf(this.catalog.schema, relation.model)
      const inner = isRow(given) ? given : {}
      refuseDistinct(related, inner)
      const isSorted = stampOrder(this.catalog, related, inner, this.reader)
      this.needsServing ||= isSorted
      const shape = this.plan(related, inner, isApart || isSorted)
      if (shape) relations.push([name, shape])
      if (Object.keys(inner).length > 0) named[name] = inner
    }
    // What is loaded apart passes no extension, so its computed fields must be spelled out as well.
    const fields = model.translated || isApart ? this.planFields(model, args) : undefined
    if (relations.length === 0 && !fields) return undefined
    return { fields: [], dropped: [], needsMark: false, ...fields, relations }
  }

  private planFields(model: Model, args: Row): Omit<Shape, 'relations'> | undefined {
    const { catalog, call, reader } = this
    const selected = new Selected(model, args, call.globalOmit(model), call.computedFields(model))
    const all = [...catalog.fieldsOf(model).values()]
    const wanted = all.filter(({ field }) => selected.has(field.name))
    for (const { field } of all) if (!own(model.fields, field.name)) selected.remove(field.name)
    if (wanted.length === 0) return undefined

    const { allLocales, wholeMaps } = reader.scope
    const locales = allLocales || wholeMaps ? undefined : localesOf(reader.lookup)
    for (const storage of wanted) for (const column of storage.columns(locales)) selected.load(column)
    const tables = wanted.flatMap(({ field }) => (field.storage === 'table' ? [field] : []))
    const rowsAt = new Map<string, string>()
    for (const field of tables) {
      if (rowsAt.has(field.relation)) continue
      const names = tables.filter(({ relation }) => relation === field.relation).map(({ name }) => name)
      rowsAt.set(field.relation, this.loadRows(model, args, selected, field, names, locales))
    }
    selected.keepValid()

    const { defaultLocale } = catalog.settings
    return {
      fields: wanted.map((storage) => {
        const { field } = storage
        return fieldReader(
          storage,
          reader,
          defaultLocale,
          field.storage === 'table' ? rowsAt.get(field.relation) : undefined,
        )
      }),
      dropped: selected.added,
      needsMark:
        !allLocales && wanted.some(({ holder }) => holder === 'json') && !reader.lookup.locales.includes(defaultLocale),
    }
  }

  /** Adds a translation table's rows to the selection, and gives the name that they will be found under. */
  private loadRows(
    model: Model,
    args: Row,
    selected: Selected,
    { relation, locale }: TableField,
    fields: readonly string[],
    locales: readonly string[] | undefined,
  ): string {
    const rows = modelOf(this.catalog.schema, relationOf(model, relation).model)
    const columns = [locale, ...fields]
    const asked = relationsIn(args)?.[relation]
    if (isOn(asked) && this.isComplete(rows, isRow(asked) ? asked : {}, columns)) return relation

    // `createManyAndReturn` and `updateManyAndReturn` cannot include a list.
    const isApart = isOn(asked) || (args === this.call.args && this.call.operation.endsWith('AndReturn'))
    const name = isApart ? APART + relation : relation
    // Already there if another extension has sent the call through our hook again.
    if (isOn(relationsIn(args)?.[name])) return name
    const values = locales?.flatMap((each) => localeValues(fieldOf(rows, locale), each))
    selected.include(name, { ...(values && { where: { [locale]: { in: values } } }), select: selecting(columns) })
    selected.added.push(name)
    this.needsServing ||= isApart
    return name
  }

  /** Whether the translation rows that the caller asks for are all there are, with all of `columns`. */
  private isComplete(rows: Model, args: Row, columns: readonly string[]): boolean {
    if (['where', 'take', 'skip', 'cursor', 'distinct'].some((name) => isGiven(args[name]))) return false
    const selected = new Selected(rows, args, this.call.globalOmit(rows), undefined)
    return columns.every((column) => selected.has(column))
  }
}
