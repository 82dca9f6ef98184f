import slugifyPackage from 'slugify'
import { transliterate } from 'transliteration'
import { table } from './table.js'

// With no argument `setData` only reads. An app's own `setData` swaps in a copy, so this one stays as it is.
const GENERAL: Readonly<Record<string, string | undefined>> = transliterate.setData()

/** Arabic, Persian, Georgian and Kazakh, where `slugify` has the better data. Read now, before an app extends it. */
const SPECIFIC = new Map(
  [...'آأؤإئابتثجحخدرزسشصطظعغفقكلمنهوىيپچژکگیთფქღჩცძწხəғңұһ'].map((letter) => [letter, slugifyPackage(letter)]),
)

/** Where neither package has the spelling that readers know. */
const OURS = table(
  'ä:ae ö:oe ü:ue ǝ:e х:kh ц:ts є:ye ћ:c ә:a χ:ch ة:a ذ:dh ض:d ۀ:h ە:e ې:e ٱ:a ח:h ך:kh ף:f א:a ע:a ו:o י:i ' +
    'և:ev ᴀ:a ᴄ:c ᴅ:d ᴇ:e ꜰ:f ᴊ:j ᴋ:k ᴍ:m ᴏ:o ᴘ:p ꜱ:s ᴛ:t ᴜ:u ᴠ:v ᴡ:w ᴢ:z',
)

const DIGIT = /\p{Nd}/u
const GREEK = /[α-ω]/

/** The ASCII spelling of a letter or digit that is not upper case, in no language's rules. `''` if there is none. */
export function spell(letter: string): string {
  if (DIGIT.test(letter)) return digitValue(letter)
  const base = letter.normalize('NFD').charAt(0)
  // The package reads Greek with the old accents as ancient, and all other Greek as modern.
  if (base !== letter && GREEK.test(base)) return spell(base)
  const latin = OURS.get(letter) ?? SPECIFIC.get(letter) ?? GENERAL[letter] ?? GENERAL[base] ?? ''
  return latin.replace(/[^a-z\d]/gi, '').toLowerCase()
}

/** Unicode lists every script's digits in a row, from 0 to 9. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!
  let first = code
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--
  return String((code - first) % 10)
}
