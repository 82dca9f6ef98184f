import { randomUUID } from 'node:crypto'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PrismaLibSql } from '@prisma/adapter-libsql'
import { PrismaMariaDb } from '@prisma/adapter-mariadb'
import { PrismaPg } from '@prisma/adapter-pg'
import mariadb from 'mariadb'
import pg from 'pg'
import { root } from './fixture.js'

const betterSqlite3 = join(root, 'test/better-sqlite3')

function mysqlConfig(url) {
  const { hostname, port, username, password, pathname } = new URL(url)
  const login = { user: decodeURIComponent(username), password: decodeURIComponent(password) }
  return { host: hostname, port: Number(port || 3306), database: pathname.slice(1), ...login }
}

async function runOnPostgres(url, script) {
  const client = new pg.Client(url)
  await client.connect()
  await client.query(script).finally(() => client.end())
}

async function runOnMysql(url, script) {
  const connection = await mariadb.createConnection({ ...mysqlConfig(url), multipleStatements: true })
  await connection.query(script).finally(() => connection.end())
}

function serverDatabase(serverUrl, run, dropOptions = '') {
  return async () => {
    const name = `behaviors_${randomUUID().replaceAll('-', '')}`
    await run(serverUrl, `CREATE DATABASE ${name}`)
    const url = Object.assign(new URL(serverUrl), { pathname: `/${name}` }).href
    return { url, drop: () => run(serverUrl, `DROP DATABASE ${name} ${dropOptions}`) }
  }
}

/** Scripts go through the adapter under test: two copies of SQLite in one process break each other's file locks. */
function sqliteAdapter(available, connect) {
  async function run(url, script) {
    const connection = await connect(url).connect()
    await connection.executeScript(script).finally(() => connection.dispose())
  }
  async function createDatabase() {
    const folder = mkdtempSync(join(tmpdir(), 'behaviors-'))
    const url = `file:${join(folder, 'test.db')}`
    // Without a write-ahead log each commit waits for the disk several times.
    await run(url, 'PRAGMA journal_mode = WAL')
    return { url, drop: async () => rmSync(folder, { recursive: true, force: true }) }
  }
  return { provider: 'sqlite', available, createDatabase, run, connect }
}

const { TEST_POSTGRES_URL, TEST_MYSQL_URL } = process.env

/** Each driver adapter: whether this machine can run it, and how to make a throwaway database and connect to it. */
export const adapters = {
  pg: {
    provider: 'postgresql',
    available: Boolean(TEST_POSTGRES_URL),
    createDatabase: serverDatabase(TEST_POSTGRES_URL, runOnPostgres, 'WITH (FORCE)'),
    run: runOnPostgres,
    connect: (url, { pool = 10, schema = undefined } = {}) =>
      new PrismaPg({ connectionString: url, max: pool }, { schema }),
  },
  mariadb: {
    provider: 'mysql',
    available: Boolean(TEST_MYSQL_URL),
    createDatabase: serverDatabase(TEST_MYSQL_URL, runOnMysql),
    run: runOnMysql,
    connect: (url, { pool = 10 } = {}) =>
      new PrismaMariaDb({ ...mysqlConfig(url), connectionLimit: pool, acquireTimeout: 60_000 }),
  },
  libsql: sqliteAdapter(true, (url) => new PrismaLibSql({ url })),
  'better-sqlite3': sqliteAdapter(existsSync(join(betterSqlite3, 'node_modules')), (url) => {
    const { PrismaBetterSqlite3 } = createRequire(join(betterSqlite3, 'package.json'))('@prisma/adapter-better-sqlite3')
    return new PrismaBetterSqlite3({ url })
  }),
}

/** The adapters to test: those that TEST_ADAPTERS names, which must then work, or else all that are available. */
export function selectedAdapters() {
  const named = process.env.TEST_ADAPTERS?.split(',')
  const missing = named?.find((name) => !adapters[name]?.available)
  if (missing) throw new Error(`TEST_ADAPTERS names "${missing}", which is not set up. See CONTRIBUTING.md.`)
  return named ?? Object.keys(adapters).filter((name) => adapters[name].available)
}
