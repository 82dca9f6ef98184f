import { editDistance } from '../spelling.js'
import { NAMES, type Name } from './annotation.js'

// One typo in the others: two would claim `@transitions` and `@session`.
const TYPOS: Record<Name, number> = { version: 1, slug: 1, translatable: 2, translations: 1 }

const SYNONYMS: Record<Name, string[]> = {
  version: ['versioned', 'optimisticlock'],
  slug: ['sluggable', 'slugify', 'slugged'],
  translatable: ['translate', 'translated'],
  translations: [],
}

/** The annotation of ours that `@written` is, or narrowly misses. */
export function intendedName(written: string): Name | undefined {
  const [word = ''] = written.toLowerCase().split('.', 1)
  return NAMES.find(
    (name) =>
      SYNONYMS[name].includes(word) ||
      (word[0] === name[0] && word.length <= name.length + 2 && editDistance(word, name) <= TYPOS[name]),
  )
}
