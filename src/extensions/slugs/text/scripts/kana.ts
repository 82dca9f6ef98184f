import { spell } from '../letters.js'
import { table } from '../table.js'

const HEPBURN = table('し:shi じ:ji ち:chi ぢ:ji つ:tsu づ:zu ふ:fu ゕ:ka ゖ:ke ヷ:va ヸ:vi ヹ:ve ヺ:vo')
const FIRST = 0x3041

/** Hiragana and katakana, by code point. */
const KANA = Array.from({ length: 0x30ff - FIRST }, (_, index) => {
  const code = FIRST + index
  const kana = String.fromCharCode(code >= 0x30a1 && code <= 0x30f6 ? code - 0x60 : code)
  const sound = HEPBURN.get(kana) ?? spell(kana)
  return { sound, small: 'ゃゅょぁぃぅぇぉ'.includes(kana), repeats: 'ゝゞヽヾ'.includes(kana), doubles: kana === 'っ' }
})

/** Japanese kana in Hepburn, with no sign for a long vowel. */
export function romanizeKana(word: string): string {
  const syllables: string[] = []
  let doubled = false
  for (let index = 0; index < word.length; index++) {
    const { sound, small, repeats, doubles } = KANA[word.charCodeAt(index) - FIRST]!
    const previous = syllables.at(-1) ?? ''
    if (small && previous !== '') syllables[syllables.length - 1] = blend(previous, sound)
    else if (repeats) syllables.push(previous)
    else if (!doubles) syllables.push(doubled ? doubledStart(sound) + sound : sound)
    doubled = doubles
  }
  return syllables.join('')
}

/** A small kana takes the place of the vowel before it: ki + ya is kya, shi + ya is sha, fu + a is fa. */
function blend(syllable: string, small: string): string {
  if (syllable.length === 1) return (syllable === 'u' ? 'w' : syllable === 'i' ? 'y' : syllable) + small.slice(-1)
  const consonant = syllable.slice(0, -1)
  return consonant + (/(?:sh|ch|j)$/.test(consonant) ? small.slice(-1) : small)
}

function doubledStart(sound: string): string {
  if (sound.length < 2) return ''
  return sound.startsWith('ch') ? 't' : sound.charAt(0)
}
