import type { ValidationOptions } from 'class-validator'
import type { Problem } from '../messages/catalog.js'
import { DEFAULT_MAX_LENGTH } from '../schema/slug-options.js'
import { isLongerThan } from './length.js'
import { validator } from './validator.js'

/** Those that `sluggable.configure` also has mean the same here. */
export interface IsSlugOptions {
  /** Default: `-`. */
  separator?: string
  /** Default: `-`. */
  suffixSeparator?: string
  /** Default: 255. */
  maxLength?: number
  /** False admits capitals. Default: true. */
  lowercase?: boolean
  /** Admits the letters and digits of any script. Default: false. */
  unicode?: boolean
  /** Slugs to refuse, in any case. */
  reserved?: readonly string[]
  /** Admits `''`, which asks for a generated slug. Default: false. */
  allowEmpty?: boolean
}

const ASCII_WORD = /^[a-z\d]+$/i
const UNICODE_WORD = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}]*$/u

/** The property is a slug: words of letters and digits, with single separators between them. */
export function IsSlug(options: IsSlugOptions = {}, validationOptions?: ValidationOptions): PropertyDecorator {
  const { separator = '-', suffixSeparator = '-', maxLength = DEFAULT_MAX_LENGTH, lowercase = true } = options
  const word = options.unicode ? UNICODE_WORD : ASCII_WORD
  const reserved = new Set(options.reserved?.map((slug) => slug.toLowerCase()))
  const isWords = (text: string) => (separator ? text.split(separator) : [text]).every((each) => word.test(each))

  function isSlug(text: string): boolean {
    if (text === '') return options.allowEmpty ?? false
    if (isLongerThan(text, maxLength) || (lowercase && text !== text.toLowerCase())) return false
    const at = text.lastIndexOf(suffixSeparator)
    return (
      isWords(text) || (at > 0 && /^\d+$/.test(text.slice(at + suffixSeparator.length)) && isWords(text.slice(0, at)))
    )
  }

  function problemsOf(value: unknown): Problem[] {
    if (typeof value !== 'string' || !isSlug(value)) {
      return [{ code: 'IS_SLUG', params: { example: `my${separator}post`, maxLength } }]
    }
    return reserved.has(value.toLowerCase()) ? [{ code: 'SLUG_RESERVED', params: { slug: value } }] : []
  }

  return validator('isSlug', problemsOf, validationOptions, [options])
}
