import { BehaviorsError, quoted } from '../../../errors/behaviors-error.js'
import type { LocaleSettings } from '../../../locale/settings.js'
import type { Model, Schema, TranslatedField } from '../../../schema/metadata.js'
import { TEXT_DIALECTS } from '../../../sql/text/index.js'
import type { TextDialect } from '../../../sql/text/text-dialect.js'
import { columnsStorage } from './storage/columns.js'
import { jsonStorage } from './storage/json.js'
import type { Storage } from './storage/storage.js'
import { tableStorage } from './storage/table.js'

const NONE: ReadonlyMap<string, Storage> = new Map()

/** A schema's translated fields under one configuration. */
export class Catalog {
  readonly dialect: TextDialect
  private readonly storages = new Map<string, Map<string, Storage>>()

  constructor(
    readonly schema: Schema,
    readonly settings: LocaleSettings,
  ) {
    this.dialect = TEXT_DIALECTS[schema.provider]
    for (const model of Object.values(schema.models)) {
      if (!model.translated) continue
      const fields = Object.values(model.translated)
      this.storages.set(model.name, new Map(fields.map((field) => [field.name, this.storageFor(model, field)])))
    }
  }

  fieldsOf(model: Model): ReadonlyMap<string, Storage> {
    return this.storages.get(model.name) ?? NONE
  }

  /** The field that a caller named. */
  field(model: Model, name: unknown): Storage {
    const fields = this.fieldsOf(model)
    const storage = fields.get(name as string)
    if (storage) return storage
    throw new BehaviorsError(
      'INVALID_ARGUMENT',
      `${model.name} has no translatable field ${quoted(name)}. Use one of: ${[...fields.keys()].join(', ')}.`,
      { model: model.name },
    )
  }

  private storageFor(model: Model, field: TranslatedField): Storage {
    const { defaultLocale } = this.settings
    switch (field.storage) {
      case 'json':
        return jsonStorage(model, field, this.dialect, defaultLocale)
      case 'columns':
        return columnsStorage(model, field, this.dialect)
      case 'table':
        return tableStorage(this.schema, model, field, this.dialect, defaultLocale)
    }
  }
}
