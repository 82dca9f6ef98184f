import { behaviors } from './generated/behaviors/index.js'
import { type Prisma, PrismaClient } from './generated/client/client.js'

export const prisma = new PrismaClient({ accelerateUrl: '' })
export const db = prisma.$extends(behaviors)
export const maps = db.$allLocales()

export type Text = string | null
export type Texts = Record<string, string>
export type Shop = { id: number; owner: string; secret: string | null }
export type Category<T = Text> = { id: number; name: T; shopId: number }
export type Tag<T = Text> = { id: number; labelEn: string; labelPt: string | null; label: T }
export type Product<T = Text> = {
  id: number
  name: T
  note: T
  data: Prisma.JsonValue
  price: number
  cost: number
  status: 'DRAFT' | 'LIVE'
  slug: string
  version: number
  categoryId: number | null
}
export type Article<T = Text, Base = string> = {
  id: number
  title: Base
  summary: T
  body: T
  path: T
  revision: bigint
  shopId: number | null
}

export const where = { id: 1 }
