import { characterOf, type Character } from './characters.js'
import type { ContextRule, Language } from './languages.js'
import { ALPHABET_RULES } from './scripts/alphabets.js'

/** Far above any word. It keeps the work on one run small, whatever the text. */
const LONGEST_RUN = 1024
const HAS_ALPHABET_RULES = /[\u0370-\u03ff\u0530-\u06ff]/
const REPEAT_SIGN = 0x3005

/** Spells the letters and digits of a normalised text in ASCII, and leaves the rest as it is. */
export function romanize(normalized: string, language: Language): string {
  const text = applyRules(normalized, language)
  const hasOwnLetters = language.letters.size > 0
  let result = ''
  let copied = 0
  let lastHan: Character | undefined
  for (let index = 0; index < text.length;) {
    if (text.charCodeAt(index) < 0x80) {
      index++
      continue
    }
    const start = index
    const code = text.codePointAt(start)!
    const character = characterOf(code)
    index += code > 0xffff ? 2 : 1
    if (character.kind === 'other') continue

    let latin = (hasOwnLetters ? language.letters.get(character.lowerCase) : undefined) ?? character.latin
    if (character.script) {
      while (index - start < LONGEST_RUN && characterAt(text, index).script === character.script) index++
      latin = character.script(text.slice(start, index))
    } else if (character.kind === 'upper') {
      latin = inUpperCase(latin, text, start, index)
    } else if (character.kind === 'han') {
      if (code !== REPEAT_SIGN) lastHan = character
      latin = asWord(capitalized(lastHan?.latin ?? ''), text, start, index)
    }
    result += text.slice(copied, start) + latin
    copied = index
  }
  return result + text.slice(copied)
}

function applyRules(text: string, { rule }: Language): string {
  const spelled = rule ? applyRule(text, rule) : text
  if (!HAS_ALPHABET_RULES.test(spelled)) return spelled
  return ALPHABET_RULES.reduce(
    (result, each) => (each.alphabet.test(result) ? applyRule(result, each) : result),
    spelled,
  )
}

function applyRule(text: string, { pattern, spellings }: ContextRule): string {
  return text.replace(pattern, (match, start: number) => {
    const latin = spellings.get(match) ?? spellings.get(match.toLowerCase().replace(/\p{M}/gu, '')) ?? match
    return characterAt(text, start).kind === 'upper' ? inUpperCase(latin, text, start, start + 1) : latin
  })
}

/** The spelling of the capital from `start` to `end`: `Zh` in `Жук`, `ZH` in `ЖУК` and in `НОЖ`. */
function inUpperCase(latin: string, text: string, start: number, end: number): string {
  const next = characterAt(text, end).kind
  const amongCapitals = next === 'upper' || (next !== 'lower' && characterAt(text, start - 1).kind === 'upper')
  return amongCapitals ? latin.toUpperCase() : capitalized(latin)
}

/** Sets a Chinese syllable off from the letters around it. One that follows brings its own space. */
function asWord(latin: string, text: string, start: number, end: number): string {
  const previous = characterAt(text, start > 1 && text.codePointAt(start - 2)! > 0xffff ? start - 2 : start - 1).kind
  const next = characterAt(text, end).kind
  return (previous === 'other' ? '' : ' ') + latin + (next === 'other' || next === 'han' ? '' : ' ')
}

const characterAt = (text: string, index: number): Character =>
  characterOf(index >= 0 && index < text.length ? text.codePointAt(index)! : 0)

const capitalized = (latin: string): string => latin.charAt(0).toUpperCase() + latin.slice(1)
