import { BehaviorsError, quoted } from './behaviors-error.js'

interface Place {
  model?: string
  field?: string
}

const prefix = ({ model, field }: Place): string => (model && field ? `${model}.${field}: ` : '')

/** A locale tag is malformed or, where `allowed` is given, not one of those. */
export class InvalidLocaleError extends BehaviorsError {
  protected static override readonly kind = 'InvalidLocaleError'
  readonly locale: unknown

  constructor(locale: unknown, { allowed, model, field }: Place & { allowed?: readonly string[] } = {}) {
    const problem = allowed
      ? `is not an allowed locale. Use one of: ${allowed.join(', ')}.`
      : 'is not a locale tag. Use a BCP 47 tag such as "en" or "pt-BR".'
    super(
      allowed ? 'LOCALE_NOT_ALLOWED' : 'INVALID_LOCALE',
      `${prefix({ model, field })}${quoted(locale)} ${problem}`,
      {
        locale: typeof locale === 'string' ? locale.slice(0, 80) : quoted(locale),
        allowed: allowed?.join(', '),
        model,
        field,
      },
    )
    this.locale = locale
  }
}

/** A value for a translatable field is not text, null, or a map of locales to those. */
export class InvalidTranslationError extends BehaviorsError {
  protected static override readonly kind = 'InvalidTranslationError'

  constructor(problem: string, { model, field, locale }: Place & { locale?: string }) {
    super('INVALID_TRANSLATION', prefix({ model, field }) + problem, { model, field, locale })
  }
}
