export { checkTranslations, type TranslationProblem, type TranslationRules } from './check-translations.js'
export { IsSlug, type IsSlugOptions } from './is-slug.js'
export { IsTranslations, type IsTranslationsOptions } from './is-translations.js'
export { IsVersion } from './is-version.js'
