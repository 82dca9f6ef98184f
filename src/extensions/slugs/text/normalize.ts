// Every repeat in these patterns is bounded: an open one overflows the engine's stack on a run of megabytes.

/** Sorting a run of marks takes quadratic time. No language needs over 30, the limit of Unicode's stream-safe format. */
const EXCESS_MARKS = /[\p{M}\uff9e\uff9f](?<=[\p{M}\uff9e\uff9f]{31})[\p{M}\uff9e\uff9f]{0,256}/gu

/** Soft hyphens, joiners, direction marks, variation selectors, keycaps, and the Arabic strokes that stretch a word. */
const INVISIBLE =
  /[\p{Default_Ignorable_Code_Point}\p{Me}\u0640\ufcf2-\ufcf4\ufe71\ufe77\ufe79\ufe7b\ufe7d\ufe7f]{1,256}/gu

/** Scripts that are written without spaces mark their words with a zero-width one. */
const HIDDEN_SPACE = /(?<=[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff])\u200b/g

/** Or else `1½` would read as `11⁄2`. */
const FRACTION_AFTER_DIGIT = /(?<=\d)(?=[¼-¾⅐-⅞])/g

/** The Catalan `l·l` is one sound. */
const DOT_IN_DOUBLE_L = /(?<=l)·(?=l)/gi

/** Everyday letters of Armenian, Thai, Lao and Korean that NFKC would take apart, or swap for ones that cannot stand alone. */
const UNFOLDED = /([\u0587\u0e33\u0eb3\u3131-\u318e])/

/** Symbols outside ASCII, with what joins them into one emoji. A letter in a circle or a square is a letter. */
export const SYMBOLS =
  /((?:(?![\0-\x7f]|[Ⓐ-ⓩ🄰-🅉](?!\ufe0f))[\p{S}\p{Extended_Pictographic}][\p{M}\p{Join_Control}\u{e0020}-\u{e007f}]{0,30}){1,256})/gu

/** Any but the common letters that are normal whatever stands beside them, and the usual dashes and quotes. */
const ABNORMAL = /[^ -~À-ÖØ-öø-ıŁ-ňŊ-žΆΈ-ώЀ-џא-תء-غف-يپچژکگیぁ-ゖァ-ヺー一-鿿가-힣Ạ-ỹ–—‘’“”]/

/** Whether `normalize` would change nothing, and the text has no symbol outside ASCII. Most titles are so. */
export const isNormal = (text: string): boolean => !ABNORMAL.test(text)

export const limitMarks = (text: string): string => (text.length > 30 ? text.replace(EXCESS_MARKS, '') : text)

/** One spelling for all texts that read alike: composed, with no invisible character, ligature or styled letter. */
export function normalize(text: string): string {
  const visible = text.replace(HIDDEN_SPACE, ' ').replace(INVISIBLE, '').replace(FRACTION_AFTER_DIGIT, ' ')
  const limited = limitMarks(visible)
  const folded = UNFOLDED.test(limited) ? changeBetween(limited, UNFOLDED, fold) : fold(limited)
  return folded.includes('·') ? folded.replace(DOT_IN_DOUBLE_L, '') : folded
}

const fold = (text: string): string => text.normalize('NFKC')

/** Changes all of a text but what `kept`, a pattern of one group, matches. */
export function changeBetween(text: string, kept: RegExp, change: (part: string) => string): string {
  return text
    .split(kept)
    .map((part, index) => (index % 2 === 1 || part === '' ? part : change(part)))
    .join('')
}
