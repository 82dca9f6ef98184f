import { PrismaClientKnownRequestError } from '@prisma/client/runtime/client'
import type { Model } from '../schema/metadata.js'

/** As PostgreSQL would at the same isolation level, this gives the code that callers retry a transaction on. */
export function outdatedSnapshot({ name }: Model): Error {
  return new PrismaClientKnownRequestError(
    `${name} rows that this write concerns have changed since the transaction's snapshot. ` +
      "Run the transaction again, or with isolationLevel: 'ReadCommitted'.",
    { code: 'P2034', clientVersion: '7', meta: { modelName: name } },
  )
}
