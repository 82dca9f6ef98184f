import { Inject, Injectable } from '@nestjs/common'
import { BehaviorsError, quoted } from '../errors/behaviors-error.js'
import { overridden, type SlugifyOptions } from '../extensions/slugs/text/options.js'
import { slugify } from '../extensions/slugs/text/slugify.js'
import { delegateName, type Row } from '../schema/lookup.js'
import { BEHAVIORS_CLIENT } from './client-token.js'
import { missingClient } from './extend-client.js'
import { type BehaviorsModuleOptions, MODULE_OPTIONS } from './options.js'

/** A model with a slug: its name, or its delegate, which may be a transaction's. */
export type SluggableModel = string | { findBySlug: unknown }

interface Delegate {
  findBySlug(slug: string, args: object): Promise<unknown>
  generateUniqueSlug(base: string, options: object): Promise<string>
  regenerateSlug(args: object): Promise<string>
}

/** The slug methods, for code that knows a model only at run time. Those on the client's models are typed from the schema. */
@Injectable()
export class SluggableService {
  constructor(
    @Inject(MODULE_OPTIONS) private readonly options: BehaviorsModuleOptions,
    @Inject(BEHAVIORS_CLIENT) private readonly client: object | null,
  ) {}

  /** The slug of a text under the module's options. Needs no database. */
  generateSlug(text: string, overrides: SlugifyOptions = {}): string {
    return slugify(text, overridden(this.options.sluggable, overrides))
  }

  /** `base`, or `base` with a suffix, whichever is free now. `exclude` is the key or unique `where` of a row to overlook. */
  async generateUniqueSlug(
    model: SluggableModel,
    field: string,
    base: string,
    exclude?: string | number | bigint | Row,
    scope?: Row,
  ): Promise<string> {
    return await this.delegate(model).generateUniqueSlug(base, { field, exclude, scope })
  }

  /** The row with this slug, or null. */
  async findBySlug<Result = Row>(
    model: SluggableModel,
    field: string,
    slug: string,
    args?: { where?: Row; select?: Row; include?: Row },
  ): Promise<Result | null> {
    return (await this.delegate(model).findBySlug(slug, { ...args, field })) as Result | null
  }

  /** Makes a row's slug anew from its sources, saves it and returns it. */
  async regenerateSlug(model: SluggableModel, field: string, where: Row): Promise<string> {
    return await this.delegate(model).regenerateSlug({ field, where })
  }

  private delegate(model: SluggableModel): Delegate {
    let found: unknown = model
    if (typeof model === 'string') {
      if (!this.client) throw missingClient()
      found = (this.client as Row)[delegateName(model)]
    }
    if (typeof (found as Partial<Delegate> | undefined)?.findBySlug === 'function') return found as Delegate
    throw new BehaviorsError(
      'UNSUPPORTED_CALL',
      `SluggableService got ${quoted(model)}, which is not a model with a @slug. Pass a model's name, or its delegate on the extended client.`,
    )
  }
}
