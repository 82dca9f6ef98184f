import { fileURLToPath } from 'node:url'

export const LOCALES = ['en', 'fr', 'de']

export const PORT = Number(process.env.PORT ?? 3000)

// Not DATABASE_URL, which in your shell may name a real database.
export const DATABASE_URL = `file:${process.env.CATALOGUE_FILE ?? fileURLToPath(new URL('../catalogue.db', import.meta.url))}`
