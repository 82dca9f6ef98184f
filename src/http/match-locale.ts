import { cachedByLocale } from '../locale/bounded-cache.js'
import { lineageOf } from '../locale/tag.js'

const likelyScript = cachedByLocale((locale): string => {
  try {
    return new Intl.Locale(locale).maximize().script ?? ''
  } catch {
    // Intl refuses some well-formed tags, such as `zh-yue`.
    return ''
  }
})

/**
 * The offered locale that serves a reader of `wanted` best: itself or its nearest parent, else another
 * region in the same script, else one that is more specific. Among equals, the first offered.
 */
export function matchLocale(wanted: string, offered: readonly string[]): string | undefined {
  const lineage = lineageOf(wanted)
  const under = (parent: string) => offered.filter((locale) => lineageOf(locale).includes(parent))
  for (const tag of lineage) {
    if (offered.includes(tag)) return tag
    const relative = under(tag).find((locale) => likelyScript(locale) === likelyScript(wanted))
    if (relative) return relative
  }
  return under(wanted)[0]
}
