// Prisma's own template tag: every interpolated value becomes a parameter.
export { empty, join, raw, Sql, sqltag as sql } from '@prisma/client/runtime/client'
