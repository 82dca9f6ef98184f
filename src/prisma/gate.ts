/** Lets shared work overlap and runs exclusive work alone, each in order of arrival. */
export class Gate {
  /** How many hold it shared, or -1 while one holds it exclusively. */
  private holders = 0
  private readonly waiting: { exclusive: boolean; admit: () => void }[] = []

  get idle(): boolean {
    return this.holders === 0
  }

  /** With `overtake`, joins those who share it now even if exclusive work is waiting. */
  async shared<T>(work: () => PromiseLike<T>, overtake = false): Promise<T> {
    if (this.holders >= 0 && (overtake || this.waiting.length === 0)) this.holders++
    else await this.wait(false)
    try {
      return await work()
    } finally {
      this.leave()
    }
  }

  async exclusive<T>(work: () => PromiseLike<T>): Promise<T> {
    const leave = await this.hold(true)
    try {
      return await work()
    } finally {
      leave()
    }
  }

  /** Holds it until the returned function is first called. */
  async hold(exclusive: boolean): Promise<() => void> {
    await this.wait(exclusive)
    let held = true
    return () => {
      if (held) this.leave()
      held = false
    }
  }

  private wait(exclusive: boolean): Promise<void> {
    return new Promise((admit) => {
      this.waiting.push({ exclusive, admit })
      this.admit()
    })
  }

  private leave(): void {
    this.holders = Math.max(0, this.holders - 1)
    this.admit()
  }

  private admit(): void {
    for (let next = this.waiting[0]; next; next = this.waiting[0]) {
      if (next.exclusive ? this.holders !== 0 : this.holders < 0) return
      this.holders = next.exclusive ? -1 : this.holders + 1
      this.waiting.shift()
      next.admit()
    }
  }
}
