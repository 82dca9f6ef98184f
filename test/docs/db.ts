// Copied beside the samples, which may import it as './db.js'.
import { behaviors } from './generated/behaviors/index.js'

export const db = prisma.$extends(behaviors)
