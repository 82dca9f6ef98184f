import { behaviors } from './generated/behaviors/index.js'
import { prisma } from './prisma.js'

prisma.$extends(behaviors)
