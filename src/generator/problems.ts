/** Gathers what is wrong with a schema, so that one run of `prisma generate` shows all of it. */
export class Problems {
  private readonly found: string[] = []

  /** `fix` is schema text, unless `advice` says otherwise. */
  add(place: string, problem: string, fix: string, advice = 'Write'): void {
    this.found.push(`${place}: ${problem}\n  ${advice}:\n${fix.replace(/^/gm, '    ')}`)
  }

  throwIfAny(): void {
    const count = this.found.length
    if (count === 0) return
    const heading = `prisma-behaviors found ${count} ${count === 1 ? 'problem' : 'problems'} in the schema.`
    throw new Error([heading, ...this.found].join('\n\n'))
  }
}
