import { randomInt } from 'node:crypto'
import { fieldOf } from '../../../schema/lookup.js'
import type { SlugRule } from '../rule.js'

/**
 * Returns distinct stand-ins, each for a row's slug until the same transaction has settled it.
 * They look like slugs, so that a CHECK constraint lets them pass.
 */
export function placeholders({ model, field }: SlugRule): () => string {
  const length = Math.min(fieldOf(model, field).length ?? 20, 20)
  const used = new Set<string>()
  return function next() {
    const text = Array.from({ length }, () => randomInt(36).toString(36)).join('')
    if (used.has(text) && used.size < 36 ** length) return next()
    used.add(text)
    return text
  }
}
