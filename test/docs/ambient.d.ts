// The names that a sample may use without declaring them.
import type { PrismaClient } from './generated/prisma/client.js'
import type { db as extended } from './db.js'

declare global {
  const prisma: PrismaClient
  const db: typeof extended
}
