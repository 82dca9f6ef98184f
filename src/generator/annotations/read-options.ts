import { quoted } from '../../errors/behaviors-error.js'
import { parseLocale } from '../../locale/tag.js'
import { own } from '../../schema/lookup.js'
import { closest } from '../spelling.js'
import type { Value } from './annotation.js'
import type { Site } from './site.js'

export interface OptionType<T> {
  /** Completes "must be". */
  expects: string
  example: Value
  /** Undefined for a value of another type. */
  read(value: Value): T | undefined
}

export const flag = (example: boolean): OptionType<boolean> => ({
  expects: 'true or false, without quotes',
  example,
  read: (value) => (typeof value === 'boolean' ? value : undefined),
})

export const text = (expects: string, example: string, pattern = /\S/): OptionType<string> => ({
  expects,
  example,
  read: (value) => (!Array.isArray(value) && pattern.test(String(value)) ? String(value) : undefined),
})

/** A list, whose brackets one item does not need. */
export const list = (example: Value): OptionType<string[]> => ({
  expects: 'a name or a list of names',
  example,
  read: (value) => [...new Set([value].flat().map(String))],
})

export const localeTag: OptionType<string> = {
  expects: 'a BCP 47 tag, such as en or "pt-BR"',
  example: 'en',
  read: (value) => parseLocale(value) ?? undefined,
}

type Options<Types> = { [Name in keyof Types]?: Types[Name] extends OptionType<infer T> ? T : never }

/** The options that are known and of the right type. The rest are reported. */
export function readOptions<Types extends Record<string, OptionType<unknown>>>(
  site: Site,
  types: Types,
): Options<Types> {
  const options: Record<string, unknown> = {}
  for (const [name, value] of site.annotation.options) {
    const type = own(types, name)
    const read = type?.read(value)
    if (read !== undefined) {
      options[name] = read
    } else if (type) {
      const given = Array.isArray(value) ? 'a list' : quoted(value)
      site.amend(`${name} must be ${type.expects}; it is ${given}.`, { [name]: type.example })
    } else {
      const known = Object.keys(types)
      const meant = closest(name, known)
      site.amend(`@${site.annotation.name} has no option ${quoted(name)}. Its options are ${known.join(', ')}.`, {
        [name]: undefined,
        ...(meant ? { [meant]: value } : {}),
      })
    }
  }
  return options as Options<Types>
}

/** Those of an option's `names` that are `allowed`. Reports each other one, with the reason that `whyNot` has. */
export function checkNames(
  site: Site,
  option: string,
  names: string[],
  allowed: string[],
  whyNot: (name: string) => string,
): string[] {
  const corrected = [
    ...new Set(names.flatMap((name) => (allowed.includes(name) ? name : (closest(name, allowed) ?? [])))),
  ]
  const fix = corrected.length > 1 ? corrected : (corrected[0] ?? allowed[0])
  const choices = allowed.length > 0 ? ` It can name ${allowed.join(', ')}.` : ''
  for (const name of names) {
    if (allowed.includes(name)) continue
    site.amend(`${option} names ${quoted(name)}, which ${whyNot(name)}.${choices}`, { [option]: fix })
  }
  return names.filter((name) => allowed.includes(name))
}
