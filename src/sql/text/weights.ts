import { cachedByLocale } from '../../locale/bounded-cache.js'

/** The characters up to here are weighed: the alphabets, and punctuation. Later ones follow them by code point. */
export const TABLE_SIZE = 0x2100
/** The bytes for one character: its accent's rank, then its letter's weight, padded with U+0002. */
export const ENTRY = 5

/** A language's alphabetical order, in a form that SQL can apply to a text one character at a time. */
interface Weights {
  table: string
  /** The characters whose weight is their own lower case. A text of only those needs no table. */
  plain: string
  lowerFirst: boolean
}

const ASCII = [...' 0123456789abcdefghijklmnopqrstuvwxyz']
const LETTERS = ASCII.slice(11)

const digit = (value: number) => String.fromCharCode(33 + (value % 94))

const byLanguage = cachedByLocale((language): Weights => {
  const full = new Intl.Collator(language)
  const base = new Intl.Collator(language, { sensitivity: 'base' })
  const accented = new Intl.Collator(language, { sensitivity: 'accent' })
  // A letter that the language moves, as Estonian does z, is weighed like any letter beyond ASCII.
  const anchors = ASCII.filter((each, index) => ASCII.slice(0, index).every((before) => base.compare(before, each) < 0))
  const characters = Array.from({ length: TABLE_SIZE }, (_, code) => String.fromCharCode(code))
  // Pairs show which characters stand for two letters, as ß does.
  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))

  const entries = new Map<string, string>()
  let anchor = '\x03'
  for (const [rank, group] of runsOf([...characters, ...pairs].sort(full.compare), base).entries()) {
    const own = group.find((each) => anchors.includes(each))
    anchor = own ?? anchor
    const pair = group.find((each) => each.length === 2 && each[0] === anchor && anchors.includes(each.charAt(1)))
    const isIgnored = base.compare(group[0] ?? '', '') === 0
    const weight = isIgnored ? '' : (own ?? pair ?? `${anchor}~${digit(Math.floor(rank / 94))}${digit(rank)}`)
    for (const [accent, alike] of runsOf(group, accented).entries()) {
      const entry = String.fromCharCode(48 + Math.min(accent, 78)) + weight
      for (const each of alike) entries.set(each, entry)
    }
  }
  return {
    table: characters.map((each) => entries.get(each)?.padEnd(ENTRY, '\x02')).join(''),
    plain: characters.filter((each) => each < '\x7f' && entries.get(each) === `0${each.toLowerCase()}`).join(''),
    lowerFirst: full.compare('a', 'A') < 0,
  }
})

/** Splits a sorted list where the collator sees a difference. */
function runsOf(sorted: readonly string[], collator: Intl.Collator): string[][] {
  const runs: string[][] = []
  for (const each of sorted) {
    const last = runs.at(-1)
    if (last && collator.compare(last[0] ?? '', each) === 0) last.push(each)
    else runs.push([each])
  }
  return runs
}

/** A table is made only for a language that ICU knows, however many tags readers send. */
export function weightsFor(locale: string): Weights {
  const [language = 'en'] = locale.split('-')
  return byLanguage(Intl.Collator.supportedLocalesOf(language)[0] ?? 'en')
}
