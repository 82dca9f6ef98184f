import { BehaviorsError, quoted } from '../errors/behaviors-error.js'
import type {
  BehaviorsOptions,
  OptimisticLockOptions,
  SluggableOptions,
  TranslatableOptions,
} from '../extensions/options.js'
import { own } from '../schema/lookup.js'

type Types<Options> = Record<keyof Options, 'string' | 'number' | 'boolean' | 'function' | 'object'>

const events = { onEvent: 'function', onEventError: 'function' } as const

const OPTIONS: Record<string, Record<string, string>> = {
  optimisticLock: { attempts: 'number' } satisfies Types<OptimisticLockOptions>,
  sluggable: {
    separator: 'string',
    suffixSeparator: 'string',
    maxLength: 'number',
    lowercase: 'boolean',
    transliterate: 'boolean',
    transliterator: 'function',
    locale: 'string',
    unicode: 'boolean',
    onUpdate: 'string',
    unique: 'boolean',
    reserved: 'object',
    fallback: 'string',
    ...events,
  } satisfies Types<SluggableOptions>,
  translatable: {
    defaultLocale: 'string',
    locales: 'object',
    fallbackLocales: 'object',
    fallbackAny: 'boolean',
    getLocale: 'function',
    ...events,
  } satisfies Types<TranslatableOptions>,
  behaviors: {
    optimisticLock: 'object',
    sluggable: 'object',
    translatable: 'object',
    ...events,
  } satisfies Types<BehaviorsOptions>,
}

/** A misspelt option would otherwise do nothing, unnoticed. */
export function assertKnownOptions(extension: string, options: object | undefined): void {
  const types = OPTIONS[extension] ?? {}
  for (const [name, value] of Object.entries(options ?? {}) as [string, unknown][]) {
    const type = own(types, name)
    if (value === undefined) continue
    if (typeof value !== type || value === null) {
      const problem = type
        ? `\`${name}\` must be of type ${type}, not ${quoted(value)}.`
        : `there is no option ${quoted(name)}. The options are ${Object.keys(types).join(', ')}.`
      throw new BehaviorsError('INVALID_CONFIGURATION', `${extension}.configure: ${problem}`)
    }
    if (extension === 'behaviors' && type === 'object') assertKnownOptions(name, value)
  }
}
