import { spell } from '../letters.js'
import { table } from '../table.js'

// The nine scripts from Devanagari to Malayalam have one layout, so a letter is known by its place in its block.
const from = (first: number, sounds: string) => sounds.split(' ').map((sound, index) => [first + index, sound] as const)

const CONSONANTS = new Map(
  from(0x15, 'k kh g gh n ch chh j jh n t th d dh n t th d dh n n p ph b bh m y r r l l l v sh sh s h'),
)
const VOWELS = new Map(from(0x05, 'a a i i u u ri li e e e ai o o o au'))
const VOWEL_SIGNS = new Map(from(0x3e, 'a i i u u ri ri e e e ai o o o au'))
const WITH_NUKTA = table('k:q j:z ph:f')
const UNSHARED = table('ॐ:om ৎ:t ৰ:r ৱ:w ੜ:r ൺ:n ൻ:n ർ:r ൽ:l ൾ:l ൿ:k')
const [CANDRABINDU, ANUSVARA, VISARGA, NUKTA, VIRAMA] = [0x01, 0x02, 0x03, 0x3c, 0x4d]
const GURMUKHI_NASAL = '\u0a70'
const BENGALI = /[\u0980-\u09ff]/
/** From Odia on, every unwritten a is spoken. */
const FIRST_SOUTHERN = '\u0b00'

interface Syllable {
  consonant: string
  /** Undefined for the a that is not written. */
  vowel?: string
  ending?: 'n' | 'h'
}

/** Hindi and its neighbours as their speakers type them: no doubled vowels, and the unwritten a where it is spoken. */
export function romanizeIndic(word: string): string {
  const syllables = syllablesOf(word)
  const southern = word >= FIRST_SOUTHERN
  if (!southern) silenceVowels(syllables)
  let latin = ''
  syllables.forEach(({ consonant, vowel = 'a', ending = '' }, index) => {
    const next = syllables[index + 1]
    const labial = ending === 'n' && (next ? /^[pbm]/.test(next.consonant) : southern)
    latin += consonant + vowel + (labial ? 'm' : ending)
  })
  return latin
}

function syllablesOf(word: string): Syllable[] {
  const syllables: Syllable[] = []
  for (const letter of word) {
    const place = letter.charCodeAt(0) % 0x80
    const last = syllables.at(-1) ?? { consonant: '' }
    if (CONSONANTS.has(place)) syllables.push({ consonant: CONSONANTS.get(place)! })
    else if (VOWELS.has(place)) syllables.push({ consonant: '', vowel: VOWELS.get(place) })
    else if (VOWEL_SIGNS.has(place)) last.vowel = VOWEL_SIGNS.get(place)
    else if (place === VIRAMA) last.vowel = ''
    else if (place === NUKTA) last.consonant = WITH_NUKTA.get(last.consonant) ?? last.consonant
    else if (place === ANUSVARA && BENGALI.test(letter)) syllables.push({ consonant: 'ng', vowel: '' })
    else if (place === ANUSVARA || place === CANDRABINDU || letter === GURMUKHI_NASAL) last.ending = 'n'
    else if (place === VISARGA) last.ending = 'h'
    else if (/[\p{L}\p{N}]/u.test(letter))
      syllables.push({ consonant: UNSHARED.get(letter) ?? spell(letter), vowel: '' })
  }
  return syllables
}

/** The unwritten a is silent at the end of a word (bharat, but mitra) and between two spoken syllables (kamla). */
function silenceVowels(syllables: Syllable[]): void {
  for (let index = syllables.length - 1; index > 0; index--) {
    const syllable = syllables[index]!
    if (syllable.vowel !== undefined || syllable.ending) continue
    const previous = syllables[index - 1]!
    const next = syllables[index + 1]
    const silent = next
      ? previous.vowel !== '' && !previous.ending && next.consonant !== '' && next.vowel !== ''
      : previous.vowel !== '' || !/^[ryv]/.test(syllable.consonant)
    if (silent) syllable.vowel = ''
  }
}
