import type { SlugRule } from '../rule.js'

const REMEMBERED = 1000
const WARY_CREATES = 32

/**
 * Guesses whether a title's slug is free. Most are, and then trying the insert is the cheapest way to ask.
 * But a failed one is dear: it uses up a sequence value, and `pg` closes the connection that it ran on.
 */
class Outlook {
  private readonly recent = new Set<string>()
  private wary = 0

  looksFree(family: string): boolean {
    return this.wary === 0 && !this.recent.has(family)
  }

  note(family: string, wasTaken: boolean): void {
    if (wasTaken && !this.recent.has(family)) this.noteSurprise()
    else if (this.wary > 0) this.wary--
    if (this.recent.size >= REMEMBERED) this.recent.clear()
    this.recent.add(family)
  }

  /** A duplicate that nothing foretold suggests that there are more of them. */
  noteSurprise(): void {
    this.wary = WARY_CREATES
  }
}

const outlooks = new WeakMap<SlugRule, Outlook>()

export function outlookOf(rule: SlugRule): Outlook {
  const outlook = outlooks.get(rule) ?? new Outlook()
  outlooks.set(rule, outlook)
  return outlook
}
