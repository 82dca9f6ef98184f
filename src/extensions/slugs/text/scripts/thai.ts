import { spell } from '../letters.js'
import { table } from '../table.js'

const CONSONANT = '[ก-ฮ]'
const VOWEL_SIGN = '[\u0e30-\u0e39\u0e47]'
const CLUSTER = '(?:ห[งญนมยรลว]|[กขคตปพผบฟ][รล]|[กขค]ว(?=[\u0e31า]))'
const BEFORE_NO_VOWEL = `(?!${VOWEL_SIGN}|อ(?!${VOWEL_SIGN}))`

/** Tone marks, and a letter under the sign that silences it. */
const SILENT = /[ก-ฮ][\u0e34\u0e38]?\u0e4c|[\u0e48-\u0e4b]/g

/** A vowel that is written first but spoken second, the opening consonants, the rest of the vowel, a final consonant. */
const SYLLABLE = new RegExp(
  '([เ-ไ]?)' +
    `(${CLUSTER}(?=[ก-\u0e39\u0e47])|(?<=[เ-ไ])${CLUSTER}|อย(?=[\u0e39า])|${CONSONANT})` +
    `(\u0e37อ|(?<=เ..?)\u0e35ย|\u0e31ว|าะ|อะ|รร|${VOWEL_SIGN}|อ(?!${VOWEL_SIGN})|(?<![เ-ไ]..?)ว(?=${CONSONANT}))?` +
    `((?<![ะำ]|[ใไ]..?(?!ย))(?![หอฮ]|${CLUSTER}${VOWEL_SIGN})${CONSONANT}${BEFORE_NO_VOWEL})?|[^]`,
  'g',
)

const LETTERS = new Map([
  ...Array.from({ length: 0x46 }, (_, index) => String.fromCharCode(0x0e01 + index)).map(
    (letter) => [letter, spell(letter)] as const,
  ),
  ...table('จ:ch ซ:s อ: ฤ:rue ฦ:lue'),
])
const FINALS = new Map(
  Object.entries({ k: 'กขคฆ', t: 'จชซฎฏฐฑฒดตถทธศษส', p: 'บปพฟภ', n: 'ญณนรลฬ', i: 'ย', o: 'ว' }).flatMap(
    ([latin, letters]) => [...letters].map((letter) => [letter, latin] as const),
  ),
)
const VOWELS = table(
  'า:a ำ:am รร:a อ:o ว:ua เา:ao เาะ:o เอ:oe เอะ:oe เ\u0e34:oe เ\u0e35ย:ia เ\u0e37อ:uea ' +
    '\u0e31ว:ua \u0e35:i \u0e37:ue \u0e37อ:ue \u0e39:u \u0e47:o',
)

/** Thai after the Royal Thai General System, as far as spelling shows the syllables. */
export function romanizeThai(text: string): string {
  return text.replace(SILENT, '').replaceAll('\u0e4dา', 'ำ').replace(SYLLABLE, syllable)
}

const sound = (letter: string): string => LETTERS.get(letter) ?? ''

function syllable(match: string, lead: string, onset: string | undefined, rest = '', final = ''): string {
  if (onset === undefined) return /[\p{M}ๆฯ]/u.test(match) ? '' : sound(match)
  // Before another consonant these two only set the tone.
  const spoken = onset.length > 1 ? onset.replace(/^[หอ]/, '') : onset
  const start = sound(spoken.charAt(0)) + sound(spoken.charAt(1))
  const written = VOWELS.get(lead + rest) ?? sound(lead || rest.charAt(0))
  const vowel = lead + rest + final === 'เย' ? 'oe' : written || (/[ฤฦ]/.test(onset) ? '' : final ? 'o' : 'a')
  const end = final && (FINALS.get(final) ?? sound(final))
  return start + vowel + (vowel.endsWith(end) ? '' : end)
}
