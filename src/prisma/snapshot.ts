import { PrismaClientKnownRequestError } from '@prisma/client/runtime/client'
import type { Row } from '../schema/lookup.js'
import type { Model } from '../schema/metadata.js'
import { addToEach } from './assign.js'
import type { Session } from './session.js'

/** As PostgreSQL would at the same isolation level, this gives the code that callers retry a transaction on. */
export function outdatedSnapshot({ name }: Model): Error {
  return new PrismaClientKnownRequestError(
    `${name} rows that this write concerns have changed since the transaction's snapshot. ` +
      "Run the transaction again, or with isolationLevel: 'ReadCommitted'.",
    { code: 'P2034', clientVersion: '7', meta: { modelName: name } },
  )
}

/** A MySQL snapshot shows a row as it is now only once the transaction has changed it: so change a number, and back. */
export function bringIntoSnapshot(session: Session, model: Model, field: string, row: Row): Promise<void> {
  return session.atomically(async () => {
    await addToEach(session, model, field, [row], 1)
    await addToEach(session, model, field, [row], -1)
  })
}
