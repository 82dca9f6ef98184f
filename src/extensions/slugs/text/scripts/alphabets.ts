import type { ContextRule } from '../languages.js'
import { table } from '../table.js'

/** The rules that hold for an alphabet in any language, each with a quick test for that alphabet. */
export const ALPHABET_RULES: readonly (ContextRule & { alphabet: RegExp })[] = [
  // Greek, after ELOT 743: αυ and ευ end in f before a voiceless consonant and at the end of a word.
  {
    alphabet: /[υύΥΎ]/,
    pattern: /[αεη][υύ](?=[θκξπστφχψ]|\P{L}|$)/giu,
    spellings: table('αυ:af αύ:af ευ:ef εύ:ef ηυ:if ηύ:if'),
  },
  {
    alphabet: /[Α-ώ]/,
    pattern: /[αεηο][υύ]|γ[γξχ]|(?<!\p{L})μπ/giu,
    spellings: table('αυ:av αύ:av ευ:ev εύ:ev ηυ:iv ηύ:iv ου:ou ού:ou γγ:ng γξ:nx γχ:nch μπ:b'),
  },
  // Arabic: ʿayn and the alef after it are one a.
  { alphabet: /ع/, pattern: /ع\p{M}{0,3}ا/gu, spellings: table('عا:a') },
  // Hebrew: vav and yod are consonants when they are doubled or open a word, and alef or ayin only carries them there.
  {
    alphabet: /[א-ת]/,
    pattern: /וו|יי|[גזצץ]['׳]|(?<![\p{L}\p{M}])(?:[וי]|[אע]\p{M}{0,3}[וי])/gu,
    spellings: table("וו:v יי:y ו:v י:y או:o עו:o אי:i עי:i ג׳:j ג':j ז׳:zh ז':zh צ׳:ch צ':ch ץ׳:ch ץ':ch"),
  },
  // Armenian writes u with two letters.
  { alphabet: /[ւՒ]/, pattern: /[ոե]ւ/giu, spellings: table('ու:u եւ:ev') },
]
