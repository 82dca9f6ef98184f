/** Counts code points, as a database does. Each is one or two UTF-16 units, so most texts need no counting. */
export function isLongerThan(text: string, maxLength: number): boolean {
  return text.length > maxLength && (text.length > 2 * maxLength || [...text].length > maxLength)
}
