const list = (items: string): string[] => items.split(',')

const INITIALS = list('g,kk,n,d,tt,r,m,b,pp,s,ss,,j,jj,ch,k,t,p,h')
const VOWELS = list('a,ae,ya,yae,eo,e,yeo,ye,o,wa,wae,oe,yo,u,wo,we,wi,yu,eu,ui,i')
const FINALS = list(',k,k,k,n,n,n,t,l,k,m,l,l,l,p,l,m,p,p,t,t,ng,t,t,k,t,p,t')
const FINALS_BEFORE_VOWEL = list(',g,kk,ks,n,nj,n,d,r,lg,lm,lb,ls,lt,lp,r,m,b,ps,s,ss,ng,j,ch,k,t,p,')
/** What is left of ㄶ, ㅀ and ㅎ once their h has gone into the next consonant. */
const FINALS_WITH_H: Record<number, string> = { 6: 'n', 15: 'l', 27: '' }
const ASPIRATED: Record<string, string> = { g: 'k', d: 't', j: 'ch' }
const NASAL: Record<string, string> = { k: 'ng', t: 'n', p: 'm' }

/** Korean syllables in the Revised Romanization. */
export function romanizeHangul(word: string): string {
  let latin = ''
  let final = 0
  for (let index = 0; index < word.length; index++) {
    const syllable = word.charCodeAt(index) - 0xac00
    latin += junction(final, INITIALS[Math.floor(syllable / 588)]!) + VOWELS[Math.floor(syllable / 28) % 21]!
    final = syllable % 28
  }
  return latin + FINALS[final]!
}

/** The end of one syllable and the start of the next, which change each other's sound. */
function junction(final: number, initial: string): string {
  if (final === 0) return initial
  if (initial === '') return FINALS_BEFORE_VOWEL[final]!
  if (final in FINALS_WITH_H && initial in ASPIRATED) return FINALS_WITH_H[final]! + ASPIRATED[initial]!
  const end = FINALS[final]!
  if ((end === 'l' && (initial === 'r' || initial === 'n')) || (end === 'n' && initial === 'r')) return 'll'
  const start = initial === 'r' ? 'n' : initial
  return (start === 'n' || start === 'm' ? (NASAL[end] ?? end) : end) + start
}
