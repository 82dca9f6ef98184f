import { expect, test } from 'vitest'
import { header, model } from './support/build.js'
import { project } from './support/project.js'

const generator = (output = '../generated/behaviors') =>
  `generator behaviors {\n  provider = "prisma-behaviors"\n  output = "${output}"\n}\n`
const post = model('Post', 'title String; /// @slug(from: title); slug String @unique; // @version; version Int')

test('generates from a folder of CRLF files beside prisma-client-js, and shows warnings', () => {
  const { run, read } = project({
    'prisma/main.prisma': (header('sqlite').replace('prisma-client', 'prisma-client-js') + generator()).replaceAll(
      '\n',
      '\r\n',
    ),
    'prisma/models/post.prisma': post.replaceAll('\n', '\r\n'),
  })
  const { status, stdout, stderr } = run('prisma generate --schema prisma')
  expect(status, stderr).toBe(0)
  expect(stdout).toContain('Post.version: @version has no effect after two slashes')
  expect(read('generated/behaviors/index.ts')).toContain('Post_slug_key')
})

test('fails prisma generate with every problem, and writes nothing', () => {
  const models = model('Post', 'title String; /// @slugg(from: title); slug String @unique; /// @version; rev String')
  const { run, read } = project({ 'prisma/schema.prisma': header() + generator() + models })
  const { status, stderr } = run('prisma generate')
  expect(status).toBe(1)
  expect(stderr).toContain(
    'Post.slug: @slugg is not an annotation; did you mean @slug?\n  Write:\n    /// @slug(from: title)',
  )
  expect(stderr).toContain('Post.rev: @version needs a required Int or BigInt column')
  expect(() => read('generated/behaviors/index.ts')).toThrow('ENOENT')
})

test("never overwrites the user's own index.ts", () => {
  const { run, read } = project({
    'prisma/schema.prisma': header() + generator('../src') + post,
    'src/index.ts': 'main()',
  })
  expect(run('prisma generate').stderr).toContain('was not written by prisma-behaviors')
  expect(read('src/index.ts')).toBe('main()')
})

test('overwrites its own output', () => {
  const { run } = project({ 'prisma/schema.prisma': header() + generator() + post })
  const { status, stderr } = run('prisma generate && prisma generate')
  expect(status, stderr).toBe(0)
})
