/**
 * Ends up to two connections to the client's own database, busy ones first, and returns how many.
 * The client must have a pool of one, or it could end one of its own.
 */
export const cutConnections = {
  async pg(prisma): Promise<number> {
    const rows = await prisma.$queryRaw`
      SELECT pg_terminate_backend(pid) AS ended FROM (
        SELECT pid FROM pg_stat_activity
        WHERE datname = current_database() AND pid <> pg_backend_pid() AND backend_type = 'client backend'
        ORDER BY state = 'idle', random() LIMIT 2
      ) chosen`
    return rows.filter(({ ended }) => ended).length
  },

  async mariadb(prisma): Promise<number> {
    const rows = await prisma.$queryRaw`
      SELECT id FROM information_schema.processlist WHERE db = DATABASE() AND id <> CONNECTION_ID()
      ORDER BY command = 'Sleep', RAND() LIMIT 2`
    let ended = 0
    for (const { id } of rows) {
      try {
        await prisma.$executeRawUnsafe(`KILL CONNECTION ${BigInt(id)}`)
        ended++
      } catch (error) {
        if (!/Unknown thread id/.test(error.message)) throw error
      }
    }
    return ended
  },
}
