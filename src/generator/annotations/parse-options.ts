import { quoted } from '../../errors/behaviors-error.js'
import { valueOfWord, type Scalar, type Value } from './annotation.js'

interface ParsedOptions {
  /** After an error, those before it. */
  options: Map<string, Value>
  /** The offset after the closing parenthesis, or that of the error. */
  end: number
  error?: string
}

// A line of a block comment may start with a star.
const SPACE = /(?:\n[ \t]*\*|\s)*/y
const WORD = /-?[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*/uy
const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/y
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }

class Malformed extends Error {}

/** Parses `(name: value, ...)`, from the opening parenthesis at `start`. */
export function parseOptions(text: string, start: number): ParsedOptions {
  const options = new Map<string, Value>()
  let at = start + 1

  function take(pattern: RegExp | string): string | undefined {
    SPACE.lastIndex = at
    at += SPACE.exec(text)?.[0].length ?? 0
    if (typeof pattern !== 'string') pattern.lastIndex = at
    const found = typeof pattern === 'string' ? (text[at] === pattern ? pattern : undefined) : pattern.exec(text)?.[0]
    at += found?.length ?? 0
    return found
  }

  function expected(what: string): never {
    const [rest] = text.slice(at).split('\n', 1)
    throw new Malformed(`expected ${what}, but found ${rest ? quoted(rest) : 'the end of the comment'}`)
  }

  function until(close: string, item: () => void): void {
    while (!take(close)) {
      item()
      if (take(close)) return
      if (!take(',')) expected(`"," or "${close}"`)
    }
  }

  function scalar(): Scalar {
    const string = take(STRING)
    if (string) return unescape(string.slice(1, -1))
    return valueOfWord(take(WORD) ?? expected('a name, a number or text in closed quotes'))
  }

  function value(): Value {
    if (!take('[')) return scalar()
    const list: Scalar[] = []
    until(']', () => list.push(scalar()))
    return list
  }

  try {
    until(')', () => {
      const name = take(WORD) ?? expected("an option's name")
      if (!take(':')) expected(`":" after ${quoted(name)}`)
      if (options.has(name)) throw new Malformed(`${quoted(name)} is given twice`)
      options.set(name, value())
    })
    return { options, end: at }
  } catch (error) {
    if (!(error instanceof Malformed)) throw error
    return { options, end: at, error: error.message }
  }
}

function unescape(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_, code: string | undefined, character: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[character] ?? character),
  )
}
