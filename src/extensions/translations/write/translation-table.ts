import { isText } from '../../../locale/stored-text.js'
import { parseLocale } from '../../../locale/tag.js'
import { groupedBy, latestChildren } from '../../../prisma/rows.js'
import { identityOf, renamed } from '../../../prisma/where.js'
import type { Plan } from '../../../prisma/write/plan.js'
import { childOf, fieldOf, relationOf, type Row } from '../../../schema/lookup.js'
import type { Model, TableField } from '../../../schema/metadata.js'
import { patchedText } from './patch.js'
import { columnValue, type FieldPatch, isDemanded } from './storage.js'

type Patches = FieldPatch<TableField>[]

/** Turns patches into inserts, updates and deletes of the rows of one translation model. */
export class TranslationTable {
  /** Where the locale column is an enum: the locales that it has a value for. */
  readonly possibleLocales: string[] | undefined
  private readonly model: Model
  private readonly foreignKey: { fields: string[]; references: string[] }
  private readonly localeField: string
  private readonly enumNames: Map<string | null, string>
  private readonly fields: string[]
  /** The fields that keep a row in being: a slug only follows from the others. */
  private readonly contentFields: string[]
  /** Not where other rows may refer to one, and would go with it. */
  private readonly mayDelete: boolean

  constructor(
    private readonly plan: Plan,
    { relation, locale }: TableField,
    private readonly defaultLocale: string,
  ) {
    const { model, ...foreignKey } = childOf(plan.session.schema, relationOf(plan.model, relation))
    const { values } = fieldOf(model, locale)
    this.model = model
    this.foreignKey = foreignKey
    this.localeField = locale
    this.enumNames = new Map(Object.keys(values ?? {}).map((name) => [parseLocale(name), name]))
    this.possibleLocales = values && [...this.enumNames.keys()].filter((tag) => tag !== null)
    this.fields = Object.values(plan.model.translated ?? {}).flatMap((field) =>
      field.storage === 'table' && field.relation === relation ? field.name : [],
    )
    this.mayDelete = Object.entries(model.relations).every(
      ([name, { foreignKey }]) => foreignKey ?? model.slugs?.some(({ history }) => history?.relation === name),
    )
    const bookkeeping = [...model.key.fields, ...foreignKey.fields, locale, model.version?.field]
    this.contentFields = Object.entries(model.fields)
      .filter(([name, field]) => !bookkeeping.includes(name) && !field.updatedAt && !field.generated)
      .map(([name]) => name)
      .filter((name) => !model.slugs?.some((slug) => slug.field === name))
  }

  /** Whether the patches of a new owner give any text that its base columns do not hold. */
  needsRows(patches: Patches): boolean {
    return this.localesOf(patches).some((locale) => this.newRow(locale, patches) !== undefined)
  }

  async write(owners: { owner: Row; patches: Patches }[], mayHaveRows: boolean): Promise<void> {
    const { model, localeField, foreignKey } = this
    const { call } = this.plan
    const keyed = owners.map(({ owner, patches }) => ({
      key: renamed(owner, foreignKey.references, foreignKey.fields),
      patches,
    }))
    const stored = mayHaveRows ? await this.storedRows(keyed) : undefined
    const inserts: Row[] = []
    const deletes: Row[] = []
    const updates = new Map<string, { data: Row; keys: Row[] }>()

    for (const { key, patches } of keyed) {
      const missing = new Set(this.localesOf(patches))
      for (const row of stored?.get(identityOf(model, key, foreignKey.fields)) ?? []) {
        const locale = parseLocale(row[localeField]) ?? ''
        missing.delete(locale)
        const data = this.changedColumns(row, locale, patches)
        if (Object.keys(data).length === 0) continue
        if (this.mayDelete && this.isEmpty({ ...row, ...data }) && !Object.values(data).some(isText)) deletes.push(row)
        else {
          const group = updates.get(JSON.stringify(data)) ?? { data, keys: [] }
          updates.set(JSON.stringify(data), group)
          group.keys.push(row)
        }
      }
      for (const locale of missing) {
        const row = this.newRow(locale, patches)
        if (row) inserts.push({ ...row, ...key, [localeField]: this.enumNames.get(locale) ?? locale })
      }
    }

    const role = 'consequence'
    if (deletes.length > 0) await call.write(model, 'deleteMany', {}, { role, keys: deletes })
    for (const { data, keys } of updates.values()) await call.write(model, 'updateMany', { data }, { role, keys })
    if (inserts.length > 0)
      await call.insertMissing(model, {}, () => call.write(model, 'createMany', { data: inserts }, { role }))
  }

  private localesOf(patches: Patches): string[] {
    return [...new Set(patches.flatMap(({ patch }) => [...patch.texts.keys()]))]
  }

  private changedColumns(row: Row, locale: string, patches: Patches): Row {
    const data: Row = {}
    for (const { field, patch } of patches) {
      const text = patchedText(patch, locale)
      if (text !== undefined && text !== (row[field.name] || null))
        data[field.name] = columnValue(this.model, field.name, text)
    }
    return data
  }

  /** The texts of a row for a locale that has none, unless there is nothing that it would add. */
  private newRow(locale: string, patches: Patches): Row | undefined {
    const given = patches.filter(({ patch }) => isText(patch.texts.get(locale)))
    const isSlugSource = (name: string) => this.model.slugs?.some(({ from }) => from.includes(name))
    const addsNothing = ({ field }: Patches[number]) =>
      field.base && locale === this.defaultLocale && !isSlugSource(field.name)
    if (given.every(addsNothing)) return undefined
    const row: Row = Object.fromEntries(
      this.fields.filter((name) => isDemanded(this.model, name)).map((name) => [name, '']),
    )
    for (const { field, patch } of given) row[field.name] = patch.texts.get(locale)
    return row
  }

  private isEmpty(row: Row): boolean {
    return this.contentFields.every((name) => {
      const isUnset = !this.fields.includes(name) && row[name] === fieldOf(this.model, name).default
      return row[name] === null || row[name] === '' || isUnset
    })
  }

  /** The owners' translation rows as they are now, by owner. */
  private async storedRows(owners: { key: Row; patches: Patches }[]): Promise<Map<string, Row[]>> {
    const { model, plan } = this
    const by = this.foreignKey.fields
    const fields = [this.localeField, ...this.fields, ...this.contentFields]
    // A row that is newer than the snapshot shows itself when the insert of its locale fails.
    const withNew = plan.call.hasLostInsert || owners.some(({ patches }) => this.mayInsertNothing(patches))
    const keys = owners.map(({ key }) => key)
    return groupedBy(model, await latestChildren(plan.session, model, keys, by, fields, withNew), by)
  }

  private mayInsertNothing(patches: Patches): boolean {
    return (
      patches.some(({ patch }) => patch.replaces) ||
      this.localesOf(patches).some((locale) => !this.newRow(locale, patches))
    )
  }
}
