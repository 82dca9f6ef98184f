import type { ValidationOptions } from 'class-validator'
import type { Problem } from '../messages/catalog.js'
import { checkTranslations, type TranslationRules } from './check-translations.js'
import { validator } from './validator.js'

export interface IsTranslationsOptions extends TranslationRules {
  /** Say what is wrong with which locale, in place of the one fixed message. Default: false. */
  detailed?: boolean
}

const MOST_DETAILS = 10

/** The property is a map from locale tags to texts or null, which a translatable field accepts. */
export function IsTranslations(
  options: IsTranslationsOptions = {},
  validationOptions?: ValidationOptions,
): PropertyDecorator {
  // A malformed tag among the options fails here, when the class is defined, and not as some client's 400.
  checkTranslations({}, options)
  const summary: Problem = options.requiredLocales?.length
    ? { code: 'IS_TRANSLATIONS_REQUIRED', params: { required: options.requiredLocales.join(', ') } }
    : { code: 'IS_TRANSLATIONS', params: {} }

  function problemsOf(value: unknown): Problem[] {
    const problems = checkTranslations(value, options)
    return options.detailed || problems.length === 0 ? problems.slice(0, MOST_DETAILS) : [summary]
  }

  return validator('isTranslations', problemsOf, validationOptions, [options])
}
