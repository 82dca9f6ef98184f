import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { root } from '../support/fixture.js'
import { pages, readPage } from './pages.js'

/** As GitHub names them. */
const anchorsOf = (path) =>
  [...readPage(path).prose.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )

function resolves(link, from) {
  const [file, anchor] = decodeURI(link).split('#')
  const path = file ? join(dirname(from), file) : from
  return existsSync(join(root, path)) && (!anchor || !path.endsWith('.md') || anchorsOf(path).includes(anchor))
}

it.for(pages.map((page) => [page.path, page.prose]))('the relative links in %s lead somewhere', ([path, prose]) => {
  const links = [...prose.replace(/`[^`\n]*`/g, '').matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: (\S+)/gm)]
    .map((match) => match[1] ?? match[2])
    .filter((link) => !/^\w+:/.test(link))
  expect(links.filter((link) => !resolves(link, path))).toEqual([])
})
