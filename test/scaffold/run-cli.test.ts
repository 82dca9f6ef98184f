import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { buildSchema } from '../../src/generator/build-schema.js'
import { runCli } from '../../src/scaffold/run-cli.js'
import { header, model } from '../generator/support/build.js'
import { compile } from '../generator/support/prisma-wasm.js'
import { bin, project } from '../generator/support/project.js'
import { root } from '../support/fixture.js'

const FILE = 'prisma/schema.prisma'
const post = model('Post', 'title String; views Int; /// @slug(from: title); slug String @unique')

async function cli(files: Record<string, string | Buffer>, command: string) {
  const { cwd, read } = project(files)
  return { ...(await runCli(command.split(' '), cwd, bin)), read }
}

/** The schema after `scaffold ... --write`, and what the generator makes of it. */
async function scaffolded(schema: string, command: string) {
  const { failed, output, read } = await cli({ [FILE]: schema }, `scaffold ${command} --write`)
  expect(failed, output).toBe(false)
  return { text: read(FILE), models: buildSchema(compile(read(FILE))).schema.models }
}

describe('scaffold translations', () => {
  test('prints what to add, and changes nothing', async () => {
    const { output, read } = await cli({ [FILE]: header() + post }, 'scaffold translations Post title body')
    expect(output).toContain('provider = "prisma-behaviors"\n  output   = "../generated/behaviors"')
    expect(output).toContain('  /// @translations\n  translations PostTranslation[]')
    expect(output).toContain(`model PostTranslation {
  id     Int     @id @default(autoincrement())
  postId Int
  post   Post    @relation(fields: [postId], references: [id], onDelete: Cascade)
  locale String
  title  String?
  body   String?

  @@unique([postId, locale])
}`)
    expect(read(FILE)).toBe(header() + post)
  })

  test('follows a compound key, native types and @@schema', async () => {
    const page = `model Page {
  site  String @db.Uuid // not the @id }
  no    BigInt
  title String @default("@id }") @db.VarChar(80)
  @@id(name: "key", fields: [site, no])
  @@schema("cms")
}`
    const { models } = await scaffolded(header('postgresql', 'schemas = ["cms"]') + page, 'translations Page title')
    expect(models.PageTranslation).toMatchObject({
      schema: 'cms',
      fields: { pageSite: { nativeType: 'Uuid' }, pageNo: { type: 'BigInt' }, title: { length: 80 } },
      relations: { page: { foreignKey: { fields: ['pageSite', 'pageNo'], references: ['site', 'no'] } } },
    })
    expect(models.Page.translated.title).toMatchObject({ base: true })
  })

  test('steps around names that the translated fields need, and refers to a unique field if there is no @id', async () => {
    const { models } = await scaffolded(
      header() + 'model Locale {\n  code String @unique\n}',
      'translations Locale id localeCode',
    )
    expect(Object.keys(models.Locale.translated)).toEqual(['id', 'localeCode'])
  })

  test('makes a slug one per locale', async () => {
    const { models } = await scaffolded(header('mysql') + post, 'translations Post title slug body')
    expect(models.PostTranslation.slugs[0]).toMatchObject({
      from: ['title'],
      constraint: { fields: ['locale', 'slug'] },
    })
    expect(models.PostTranslation.fields.body.nativeType).toBe('Text')
  })
})

describe('scaffold slug-history', () => {
  test.each([
    '/// @slug(from: title); slug String',
    'slug String /// @zod.min(1) @slug(from: [title]) (kept)',
    '/// Für Links 🎉; /// @slug(; ///   from: title,; /// ); slug String',
    '/**; * @slug(; *   from: title; * ); */; slug String',
    '/// @slug(from: title, history: slugHistory); slug String',
  ])('repeats the scope, and names the relation in %j', async (lines) => {
    const scoped = model('Post', 'title String; site String? @db.Uuid', lines, '@@unique([site, slug(sort: Desc)])')
    const { models } = await scaffolded(header() + scoped, 'slug-history Post')
    expect(models.Post.slugs[0].history).toEqual({ relation: 'slugHistory', field: 'slug', scope: ['site'] })
    expect(models.PostSlugHistory.uniques[1].fields).toEqual(['site', 'slug'])
  })

  test('gives each of several slugs its own, and adds the generator once', async () => {
    const two = post.replace('}', '/// @slug(from: title, unique: false)\ncode String\n}')
    const first = await scaffolded(header() + two, 'slug-history Post slug')
    const { text, models } = await scaffolded(first.text, 'slug-history Post code')
    expect(models.Post.slugs.map(({ history }) => history.relation)).toEqual(['slugHistory', 'codeHistory'])
    expect(text.match(/generator behaviors/g)).toHaveLength(1)
  })
})

describe('files', () => {
  test.each([
    ['CRLF and a BOM', (text: string) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['a legacy code page', (text: string) => Buffer.from(text, 'latin1')],
  ])('keeps %s', async (_, encode) => {
    const schema = `// Grüße\n${header()}${post}`
    const { text } = await scaffolded(schema, 'slug-history Post')
    const { read } = await cli({ [FILE]: encode(schema) }, 'scaffold slug-history Post --write')
    expect(read(FILE, 'hex')).toBe(encode(text).toString('hex'))
  })

  test.each([
    ['schema.prisma', {}, ''],
    ['db/app.prisma', { [FILE]: '' }, ' --schema db/app.prisma'],
    [
      'db/app.prisma',
      { [FILE]: '', 'prisma.config.ts': "export default { schema: ['db', 'app.prisma'].join('/') }" },
      '',
    ],
  ])('finds %s (%#)', async (path, others, flag) => {
    const { output } = await cli({ [path]: header() + post, ...others }, `scaffold slug-history Post${flag}`)
    expect(output).toContain(`A new model (${join(path)})`)
  })
})

test.each([
  ['scaffold translations Pots title', post, 'no model Pots. Did you mean Post?'],
  ['scaffold translations Post views', post, 'it is Int, not String'],
  ['scaffold translations Post a}b', post, 'not a name that a field can have'],
  ['scaffold translations Post locale', post, 'needs that name itself'],
  ['scaffold translations Post slug', post, 'name title too'],
  ['scaffold translations Post', post, 'Name a model and the fields'],
  ['scaffold translations Post title', post + model('PostTranslation'), 'taken by model PostTranslation'],
  ['scaffold translations Post title', post + model('Old', '@@map("posttranslation")'), 'taken by model Old'],
  ['scaffold translations Post title', model('Post', 'translations Json'), 'has a field translations already'],
  ['scaffold translations Post name', model('Post', '/// @translatable; name Json'), '@translatable already'],
  ['scaffold slug-history Post', model('Post', 'slug String'), 'Post has no slug.'],
  ['scaffold slug-history Post slgu', post, 'Did you mean slug?'],
  ['scaffold slug-history Post', post.replace('}', '/// @slug(from: title)\ncode String\n}'), 'slug or code'],
  ['scaffold slug-history Post', post.replace('title)', 'title'), 'cannot be read'],
  ['scaffold slug-history Post --schema nowhere', post, 'Found no schema'],
  ['scaffold slug-history Post --force', post, "Unknown option '--force'"],
  ['scaffold everything', post, 'is not a command'],
])('refuses "%s" and writes nothing (%#)', async (command, models, message) => {
  const { failed, output, read } = await cli({ [FILE]: header() + models }, `${command} --write`)
  expect(output).toContain(message)
  expect(failed).toBe(true)
  expect(read(FILE)).toBe(header() + models)
})

describe('as a command', () => {
  test('has --help, --version and an exit code', () => {
    const { run } = project({})
    const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
    expect(run('prisma-behaviors scaffold --help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Usage:'),
    })
    expect(run('prisma-behaviors --version').stdout.trim()).toBe(version)
    expect(run('prisma-behaviors nonsense')).toMatchObject({ status: 1, stdout: '' })
  })

  test('writes a folder of files that prisma generate takes without a warning', () => {
    const { run, read } = project({
      'prisma.config.ts': "export default { schema: 'prisma' }",
      [FILE]: header('mysql', 'relationMode = "prisma"'),
      'prisma/models/post.prisma': post,
    })
    const { status, stdout, stderr } = run(
      'prisma-behaviors scaffold translations Post title body --write && prisma-behaviors scaffold slug-history Post --write && prisma generate',
    )
    expect(status, stderr).toBe(0)
    expect(stdout + stderr).not.toMatch(/warning/i)
    expect(read('prisma/models/post.prisma')).toMatch(/model PostSlugHistory[^]*model PostTranslation/)
    expect(read('generated/behaviors/index.ts')).toContain('PostSlugHistory')
  })
})
