// Prints the names that each build of an entry point exports.
import { createRequire } from 'node:module'

const entry = process.argv[2]
const required = Object.keys(createRequire(import.meta.url)(entry)).sort()
const imported = Object.keys(await import(entry)).sort()

console.log(JSON.stringify({ required, imported }))
