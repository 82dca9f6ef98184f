import { defineConfig } from 'prisma/config'
import { DATABASE_URL } from './example/database-url.js'

export default defineConfig({
  schema: 'prisma/schema.prisma',
  migrations: { path: 'prisma/migrations' },
  datasource: { url: DATABASE_URL },
})
