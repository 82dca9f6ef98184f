import { ClientToken } from 'prisma-behaviors/nestjs'
import { behaviors } from '../generated/behaviors/index.js'
import type { PrismaClient } from '../generated/prisma/client.js'

export const extend = (prisma: PrismaClient) => prisma.$extends(behaviors)

/** The extended client's type, and the token that injects it. */
export class Db extends ClientToken<ReturnType<typeof extend>>() {}
