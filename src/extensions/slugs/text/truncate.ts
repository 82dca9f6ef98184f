const MARK = /^\p{M}/u

/**
 * Cuts a finished slug to `maxLength` code points, which is how databases count. The cut falls between words, unless
 * the first word alone is too long. Gives `''` where not even one letter fits with its marks.
 */
export function truncateSlug(slug: string, maxLength: number, separator: string): string {
  if (slug.length <= maxLength) return slug
  let end = 0
  for (let count = 0; count < maxLength && end < slug.length; count++) end += slug.codePointAt(end)! > 0xffff ? 2 : 1
  if (end === slug.length) return slug

  const boundary = separator === '' ? -1 : slug.lastIndexOf(separator, end)
  if (boundary > 0) end = boundary
  else while (end > 0 && MARK.test(slug.slice(end, end + 2))) end -= (slug.codePointAt(end - 2) ?? 0) > 0xffff ? 2 : 1

  // A slug that a caller supplied may have several separators in a row.
  while (end > 0 && separator.includes(slug.charAt(end - 1))) end--
  return slug.slice(0, end)
}
