import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { adapters } from './adapters.js'

/** Where PgBouncer is installed, if it is. */
export const pgbouncer = ['/usr/sbin/pgbouncer', '/usr/bin/pgbouncer'].find(existsSync)

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as any
  await once(probe.close(), 'close')
  return port
}

/** Puts PgBouncer, in transaction mode with three server connections, in front of a database. */
export async function startPgBouncer(databaseUrl) {
  if (!pgbouncer) throw new Error('PgBouncer is not installed.')
  const database = new URL(databaseUrl)
  const port = await freePort()
  const folder = mkdtempSync(join(tmpdir(), 'behaviors-pgbouncer-'))
  chmodSync(folder, 0o755)
  const login = `user=${database.username}${database.password && ` password=${database.password}`}`
  writeFileSync(
    join(folder, 'pgbouncer.ini'),
    `[databases]\n* = host=${database.hostname} port=${database.port || 5432} ${login}\n` +
      `[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\n` +
      'auth_type = any\npool_mode = transaction\ndefault_pool_size = 3\n',
  )
  // It refuses to run as root.
  const uid = process.getuid?.() === 0 ? Number(execFileSync('id', ['-u', 'nobody'])) : undefined
  const server = spawn(pgbouncer, [join(folder, 'pgbouncer.ini')], { uid, stdio: 'ignore' })
  const exited = once(server, 'exit')
  async function stop() {
    server.kill('SIGQUIT')
    await exited
    rmSync(folder, { recursive: true })
  }

  const url = Object.assign(new URL(database), { host: `127.0.0.1:${port}` }).href
  for (let attempt = 1; ; attempt++) {
    try {
      await adapters.pg.run(url, 'SELECT 1')
      return { url, stop }
    } catch (error) {
      if (attempt === 200) return stop().then(() => Promise.reject(error))
      await setTimeout(100)
    }
  }
}
