import { readFileSync } from 'node:fs'
import { cpus, totalmem, type } from 'node:os'
import type { Figures } from './measure.js'
import type { SlugifyFigures } from './slugify.js'
import type { measureTypes } from './types.js'
import { count } from './workload.js'

const rounded = (value: number) => Number(value.toPrecision(3)).toLocaleString('en', { maximumSignificantDigits: 3 })
const time = (milliseconds: number) =>
  milliseconds < 1 ? `${rounded(milliseconds * 1000)} µs` : `${rounded(milliseconds)} ms`
const heap = (bytes: number) => (bytes < 1e5 ? '< 0.1 MB' : `${(bytes / 1e6).toFixed(1)} MB`)
const times = (ratio: number) => `${ratio < 0.1 ? ratio.toPrecision(1) : ratio.toFixed(2)}×`
const judged = (ratio: number, goal = Infinity) => (ratio > goal ? `**${times(ratio)}**` : times(ratio))

function section(title: string, head: string[], rows: (string | number)[][]): string {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  return rows.length === 0 ? '' : `### ${title}\n\n${lines.join('\n')}\n\n`
}

export function machine(versions: string[]): string {
  const { version } = JSON.parse(
    readFileSync(new URL('../node_modules/@prisma/client/package.json', import.meta.url), 'utf8'),
  )
  const hardware = `${cpus()[0]?.model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()}`
  return `${hardware}. ${[`Node ${process.versions.node}`, `Prisma ${version}`, ...versions].join(', ')}.\n\n`
}

/** Every database has run the same workloads, in the same order. */
export function ratios(byDatabase: Map<string, Figures[]>): string {
  const all = [...byDatabase.values()]
  return section(
    'Ratios',
    ['Work', 'Beside', 'Goal', ...byDatabase.keys()],
    (all[0] ?? []).map(({ name, beside, goal }, index) => [
      name,
      beside,
      goal === undefined ? '' : `≤ ${goal}×`,
      ...all.map((figures) => judged(figures[index]!.ratio, goal)),
    ]),
  )
}

export const details = (title: string, figures: Figures[]) =>
  section(
    title,
    ['Work', 'Ours', 'Beside', 'Ratio', 'Quartiles', "Node's CPU", 'Rounds', 'Statements', 'Heap'],
    figures.map(({ name, milliseconds, ratio, goal, spread, cpuRatio, rounds, statements, heapBytes }) => [
      name,
      time(milliseconds.ours),
      time(milliseconds.theirs),
      judged(ratio, goal),
      spread.map(times).join(' to '),
      times(cpuRatio),
      rounds,
      [statements.ours, statements.theirs].filter((each) => each !== undefined).join(' / '),
      heap(heapBytes),
    ]),
  )

export function growth(database: string, [base = [], ...grown]: Figures[][]): string {
  const cell = ({ milliseconds, heapBytes }: Figures) => `${time(milliseconds.ours)}, ${heap(heapBytes)}`
  return section(
    `Growth on ${database}`,
    ['Work', 'As named, 3 locales', 'Ten times the rows', 'Ten times the locales'],
    base.map((figures, index) => [figures.name, cell(figures), ...grown.map((each) => cell(each[index]!))]),
  )
}

export const slugText = (figures: SlugifyFigures[]) =>
  section(
    'Slug text',
    ['Titles', 'Goal', 'Ours', 'Beside `slugify`', 'Beside `transliteration`'],
    figures.map(({ workload, ours, slugify, transliteration }) => {
      const goal = workload.includes('ASCII') ? 1 / 3 : 1
      const beside = [slugify, transliteration].map((theirs) => judged(ours / theirs, goal))
      return [workload, `≤ ${times(goal)}`, time(ours / 1e6), ...beside]
    }),
  )

export const typeChecking = (figures: Awaited<ReturnType<typeof measureTypes>>) =>
  section(
    'Type-checking',
    ['Models queried, of 100', 'Goal', 'Instantiations, unextended', 'Extended', 'Ratio', 'An empty `$extends({})`'],
    figures.map(({ used, plain, extended, ratio, emptyExtensionRatio }) => [
      ...[used, '≤ 1.5×', count(plain), count(extended)],
      ...[judged(ratio, 1.5), times(emptyExtensionRatio)],
    ]),
  )
