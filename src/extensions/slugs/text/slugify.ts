import { truncateSlug } from './truncate.js'
import { transliterate } from './transliterate.js'

export interface SlugifyOptions {
  separator?: string
  maxLength?: number
  lowercase?: boolean
  transliterate?: boolean
  transliterator?: (text: string) => string
  locale?: string
  unicode?: boolean
}

/** The slug of a text, or `''` if it has no letter or digit. */
export function slugify(text: string, options: SlugifyOptions = {}): string {
  const { separator = '-', maxLength = 255, lowercase = true, unicode = false } = options
  let plain = text.normalize('NFKC')
  if (!unicode && options.transliterate !== false)
    plain = options.transliterator?.(plain) ?? transliterate(plain, options)
  if (!unicode) plain = plain.replace(/(?![a-z\d])[\p{L}\p{M}\p{N}]/giu, '')
  const words = plain.replace(/['’]/g, '').match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? []
  const slug = words.join(separator)
  return truncateSlug(lowercase ? slug.toLowerCase() : slug, maxLength, separator)
}
