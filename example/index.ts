// A tour of the package, on the models in prisma/schema.prisma. Run it with `npm run example`.
import { PrismaLibSql } from '@prisma/adapter-libsql'
import { validate } from 'class-validator'
import { OptimisticLockError } from 'prisma-behaviors'
import { IsTranslations } from 'prisma-behaviors/validators'
import { optimisticLock, sluggable, translatable } from '../generated/behaviors/index.js'
import { PrismaClient } from '../generated/prisma/client.js'
import { DATABASE_URL } from './database-url.js'

const prisma = new PrismaClient({ adapter: new PrismaLibSql({ url: DATABASE_URL }) })
const db = prisma.$extends(optimisticLock).$extends(sluggable).$extends(translatable)
await db.article.deleteMany()

console.log('\nEach language gets its slug, and a taken slug gets a number')
const data = {
  title: { en: 'Hello, world!', ru: 'Привет, мир!', zh: '你好世界' },
  summary: { en: 'A first article', ru: 'Первая статья' },
}
const article = await db.article.create({ data })
await db.article.create({ data })
for (const { slug } of await db.$allLocales().article.findMany({ orderBy: { id: 'asc' } })) console.log(' ', slug)

console.log('\nFields read as strings, and fall back to English one by one')
for (const locale of ['en', 'ru', 'zh']) {
  const { title, summary } = await db.$locale(locale).article.findUniqueOrThrow({ where: { id: article.id } })
  console.log(`  ${locale}: ${title} (${summary})`)
}

console.log('\nTwo editors save the version that both had loaded')
for (const editor of ['first', 'second']) {
  try {
    const { version } = await db.article.update({
      where: { id: article.id, version: article.version },
      data: { summary: `By the ${editor} editor` },
    })
    console.log(`  ${editor}: saved as version ${version}`)
  } catch (error) {
    if (!(error instanceof OptimisticLockError)) throw error
    console.log(`  ${editor}: refused. ${error.message}`)
  }
}

console.log('\nA DTO without its English title is rejected')
class CreateArticleDto {
  @IsTranslations({ requiredLocales: ['en'] })
  title = { fr: 'Bonjour' }
}
for (const { property, constraints } of await validate(new CreateArticleDto())) {
  console.log(`  ${property}: ${constraints?.isTranslations}`)
}

await db.$disconnect()
