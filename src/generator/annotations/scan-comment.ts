import type { Annotation } from './annotation.js'
import { intendedName } from './intended-name.js'
import { parseOptions } from './parse-options.js'

export interface Found extends Annotation {
  /** Why it cannot be used as it is written. */
  error?: string
  /** The offset after it. */
  end: number
}

const MENTION = /(?<![^\s),])(@@?)([A-Za-z]\w*(?:[./-]\w+)*)/g
// After a space only if it looks like options: `@version (set by the server)` is prose.
const OPENING = /\(|\s+\((?=\s*(?:\w+\s*:|\)))/y
const FOREIGN_ARGUMENTS = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^]/g
const INTRODUCES_A_MENTION =
  /\b(?:see|also|cf\.|e\.g\.|i\.e\.|like|as|with|without|use|uses|using|via|by|the|a|an|to|of|not|was|example)[:,]?$/i

/**
 * Our annotations in a field's comment. One counts where it starts a line or follows other annotations. After prose
 * it counts only at the end of the line, and then only with options or after a finished sentence.
 */
export function scanComment(text: string): Found[] {
  const found: Found[] = []
  let consumed = 0
  let afterAnnotation = 0
  for (const { 0: written, 1: sign, 2: word = '', index } of text.matchAll(MENTION)) {
    if (index < consumed) continue
    const lineStart = text.lastIndexOf('\n', index) + 1
    const leads = /^[\s*/,]*$/.test(text.slice(Math.max(lineStart, afterAnnotation), index))
    const before = text.slice(Math.max(lineStart, index - 80), index).trimEnd()
    const nameEnd = index + written.length
    const name = intendedName(word)
    if (!name) {
      consumed = nameEnd + foreignArgumentsLength(restOfLine(text, nameEnd))
      if (leads && word !== 'see') afterAnnotation = consumed
      continue
    }

    OPENING.lastIndex = nameEnd
    const parsed = OPENING.test(text) ? parseOptions(text, OPENING.lastIndex - 1) : undefined
    consumed = parsed?.end ?? nameEnd
    const rest = restOfLine(text, consumed)
    const endsLine = parsed?.error !== undefined || /^\s*(?:@|$)/.test(rest)
    const setApart = !INTRODUCES_A_MENTION.test(before) && (parsed !== undefined || /[.!?;)\]]$/.test(before))
    const isJsDocVersion = !parsed && written === '@version' && /^\s+v?\d/.test(rest)
    if (isJsDocVersion || !(leads || (endsLine && setApart))) continue

    afterAnnotation = consumed
    const error =
      sign !== '@' || word !== name
        ? `${written} is not an annotation; did you mean @${name}?`
        : parsed?.error
          ? `@${name} cannot be read: ${parsed.error}.`
          : !parsed && /^\s*[[{]?\s*(?:required|ignore|children|from|fields?|locale)\s*[:=]/.test(rest)
            ? `The options of @${name} go in parentheses.`
            : undefined
    found.push({
      name,
      options: parsed?.options ?? new Map<string, never>(),
      end: consumed,
      ...(error ? { error } : {}),
    })
  }
  return found
}

function restOfLine(text: string, start: number): string {
  const end = text.indexOf('\n', start)
  return text.slice(start, end < 0 ? undefined : end)
}

/** How far another tool's `(...)`, and calls chained to it, reach into the line. */
function foreignArgumentsLength(line: string): number {
  if (!line.startsWith('(')) return 0
  let depth = 0
  for (const { 0: token, index } of line.matchAll(FOREIGN_ARGUMENTS)) {
    if (depth === 0 && /^[\s@]/.test(token)) return index
    if (token === '(') depth++
    else if (token === ')') depth--
  }
  // Unbalanced, as a regular expression may be: what follows is judged as it would be after prose.
  return depth === 0 ? line.length : 0
}
