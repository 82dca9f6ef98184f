import { BehaviorsError, quoted } from '../../errors/behaviors-error.js'
import { fieldOf } from '../../schema/lookup.js'
import type { Model, Slug } from '../../schema/metadata.js'
import { DEFAULT_MAX_LENGTH } from '../../schema/slug-options.js'
import type { SluggableOptions } from '../options.js'
import { checkSeparator, overridden, type SlugifyOptions, textSettings } from './text/options.js'
import { slugify } from './text/slugify.js'
import { truncateSlug } from './text/truncate.js'

/** One slug field's annotation and configuration, and the slugs that they allow. Knows no database. */
export class SlugRule {
  readonly field: string
  /** The fields within whose values the slug is unique. */
  readonly scope: string[]
  readonly unique: boolean
  readonly regenerates: boolean
  readonly maxLength: number
  /** On a translation model, the field whose language's rules apply. */
  readonly localeField: string | undefined
  private readonly text: SlugifyOptions
  private readonly separator: string
  private readonly suffixSeparator: string
  private readonly fallback: string
  private readonly reserved: Set<string>

  constructor(
    readonly model: Model,
    readonly slug: Slug,
    configured: SluggableOptions = {},
  ) {
    const options = { ...configured, ...slug.options }
    const { onUpdate = 'keep', suffixSeparator = '-', reserved = [] } = options
    this.field = slug.field
    this.scope = slug.constraint?.fields.filter((field) => field !== slug.field) ?? []
    this.unique = (options.unique ?? true) && slug.constraint !== undefined
    this.regenerates = onUpdate === 'regenerate'
    this.maxLength = Math.min(options.maxLength ?? DEFAULT_MAX_LENGTH, fieldOf(model, slug.field).length ?? Infinity)
    this.localeField = slug.options.locale === undefined ? model.translates?.locale : undefined
    this.text = { ...options, maxLength: this.maxLength }
    this.separator = textSettings(this.text).separator
    this.suffixSeparator = suffixSeparator
    this.fallback = options.fallback ?? model.name.replace(/([a-z\d])([A-Z])/g, '$1 $2')

    checkSeparator(suffixSeparator, 'suffixSeparator')
    const words: unknown = reserved
    if (!Array.isArray(words) || !words.every((word) => typeof word === 'string')) {
      throw misconfigured('`reserved` must be a list of words.')
    }
    if (!['keep', 'regenerate'].includes(onUpdate)) {
      throw misconfigured(`\`onUpdate\` is 'keep' or 'regenerate', not ${quoted(onUpdate)}.`)
    }
    if (slugify(this.fallback, this.text) === '')
      throw misconfigured(`the fallback ${quoted(this.fallback)} gives no slug.`)
    const whole = { ...this.text, maxLength: Infinity }
    this.reserved = new Set(words.flatMap((word) => [word, slugify(word, whole)]).map((word) => word.toLowerCase()))
  }

  /** The slug of a text, before any suffix. */
  base(text: string, overrides?: SlugifyOptions & { fallback?: string }): string {
    const options = overrides ? overridden(this.text, overrides) : this.text
    return slugify(text, options) || slugify(overrides?.fallback ?? this.fallback, options)
  }

  /** `base` for 0, then `base-1` and so on, cut to fit. Undefined once the suffix leaves no room. */
  candidate(base: string, number: number): string | undefined {
    if (number === 0) return base
    const suffix = this.suffixSeparator + number
    const stem = truncateSlug(base, this.maxLength - suffix.length, this.separator)
    return stem === '' ? undefined : stem + suffix
  }

  /** The number for which `slug` is a candidate of `base`, if it is one. */
  numberOf(slug: string, base: string): number | undefined {
    if (slug === base) return 0
    const digits = /\d{1,15}$/.exec(slug.slice(-15))?.[0] ?? ''
    // With no separator, the suffix may start anywhere among the digits.
    return [...digits]
      .map((_, start) => Number(digits.slice(start)))
      .find((each) => this.candidate(base, each) === slug)
  }

  isReserved(slug: string): boolean {
    return this.reserved.size > 0 && this.reserved.has(slug.toLowerCase())
  }
}

const misconfigured = (problem: string) => new BehaviorsError('INVALID_CONFIGURATION', `sluggable: ${problem}`)
