import { slugify } from 'prisma-behaviors'
import slugifyPackage from 'slugify'
import { slugify as transliterationPackage } from 'transliteration'

const WORKLOADS = {
  'ASCII titles': [
    'Hello World!',
    '10 Things You Should Know About PostgreSQL Indexes',
    "Don't Repeat Yourself: A Practical Guide (2nd Edition)",
    'Release notes for v7.10.1',
    'Why we moved from REST to GraphQL, and back again',
    'Stainless Steel Water Bottle, 750 ml - Blue',
  ],
  'mixed scripts': [
    'Über München: die schönsten Plätze für Frühaufsteher',
    'L’été à Paris – café, crêpes et musées',
    'Привет мир: десять советов начинающему программисту',
    'Καλημέρα κόσμε, ένας οδηγός για την Αθήνα',
    'مرحبا بالعالم: دليل المبتدئين',
    '你好世界：数据库入门指南',
    'はじめてのプログラミング',
    '안녕하세요 세계 여행 가이드',
    'नमस्ते दुनिया: भारत की यात्रा',
    'เที่ยวเชียงใหม่ 3 วัน',
    'Hướng dẫn du lịch Đà Nẵng',
    'Launch day 🎉 Prisma × Москва',
  ],
}

const PACKAGE_OPTIONS = { lower: true, strict: true }
const CONTENDERS = {
  ours: (title: string) => slugify(title),
  slugify: (title: string) => slugifyPackage(title, PACKAGE_OPTIONS),
  transliteration: (title: string) => transliterationPackage(title),
}
type Contender = keyof typeof CONTENDERS

/** The median nanoseconds per title of each contender. */
export type SlugifyFigures = { workload: string } & Record<Contender, number>

export function benchSlugify({ rounds = 41, warmUp = 10, passes = 200 } = {}): SlugifyFigures[] {
  const names = Object.keys(CONTENDERS) as Contender[]
  return Object.entries(WORKLOADS).map(([workload, titles]) => {
    const samples: Record<Contender, number[]> = { ours: [], slugify: [], transliteration: [] }
    for (let round = 0; round < warmUp + rounds; round++) {
      // The order rotates, so that none always pays for the same one's garbage.
      for (let turn = 0; turn < names.length; turn++) {
        const name = names[(round + turn) % names.length]!
        samples[name].push(nanosecondsPerTitle(CONTENDERS[name], titles, passes))
      }
    }
    const median = (name: Contender) => samples[name].slice(warmUp).sort((a, b) => a - b)[Math.floor(rounds / 2)]!
    return { workload, ours: median('ours'), slugify: median('slugify'), transliteration: median('transliteration') }
  })
}

function nanosecondsPerTitle(run: (title: string) => string, titles: string[], passes: number): number {
  let checksum = 0
  const start = performance.now()
  for (let pass = 0; pass < passes; pass++) {
    // Reading a character makes the engine finish a string that it has only linked together.
    for (const title of titles) checksum += run(title).charCodeAt(0) || 0
  }
  const elapsed = performance.now() - start
  if (checksum === 0) throw new Error('No title gave a slug.')
  return (elapsed * 1e6) / (passes * titles.length)
}
