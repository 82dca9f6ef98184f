import { currentLocale } from '../locale/context.js'
import { parseLocale } from '../locale/tag.js'
import type { MessageCatalog, MessageParams, MessageTemplate, Problem } from './catalog.js'
import { ENGLISH } from './english.js'
import { configuredMessages, type MessageSettings } from './settings.js'

const PLACEHOLDER = /\{(\w+)\}/g

/** A problem in words, and the locale that they are in. */
export function render(
  problem: Problem,
  locale: string | null | undefined = currentLocale(),
  { locales, catalogs }: MessageSettings = configuredMessages(),
): { message: string; locale: string } {
  // Names come from no further down the chain than the message, so an English reader gets no German ones.
  const passed: MessageCatalog[] = []
  for (const tag of [...locales.chain(parseLocale(locale) ?? locales.defaultLocale), 'en']) {
    const catalog = catalogs.get(tag) ?? {}
    passed.push(catalog)
    const message = fill(catalog.messages?.[problem.code], named(problem, [...passed, catalogs.get(language(tag))]))
    if (message !== undefined) return { message, locale: tag }
    if (tag === 'en') break
  }
  return { message: fill(ENGLISH[problem.code], named(problem, passed)) ?? problem.code, locale: 'en' }
}

const language = (tag: string): string => tag.split('-', 1)[0] ?? tag

function fill(template: MessageTemplate | undefined, params: MessageParams): string | undefined {
  if (template === undefined || typeof template === 'function') return template?.(params)
  return [template]
    .flat()
    .find((text) => [...text.matchAll(PLACEHOLDER)].every(([, name = '']) => Object.hasOwn(params, name)))
    ?.replace(PLACEHOLDER, (_, name: string) => String(params[name]))
}

/** The parameters, with the catalogs' names for the model and its fields. */
function named({ params, fields }: Problem, catalogs: readonly (MessageCatalog | undefined)[]): MessageParams {
  const nameOf = (kind: 'models' | 'fields', keys: string[]) =>
    catalogs.flatMap((catalog) => keys.map((key) => catalog?.[kind]?.[key])).find((name) => typeof name === 'string')
  const fieldName = (field: string) => nameOf('fields', [`${params.model}.${field}`, field]) ?? field
  const result = { ...params }
  if (params.model !== undefined) result.model = nameOf('models', [String(params.model)]) ?? params.model
  if (params.field !== undefined) result.field = (fields ?? [String(params.field)]).map(fieldName).join(', ')
  return result
}
