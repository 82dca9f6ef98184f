import { setTimeout } from 'node:timers/promises'

const LONGEST_MS = 100

/** Waits a random time that grows with the number of failed attempts, so that rivals fall out of step. */
export const backOff = (attempts: number): Promise<void> =>
  setTimeout(Math.random() * Math.min(2 ** attempts, LONGEST_MS))
