import type { Provider } from '../../schema/metadata.js'

const MAX_BYTES: Record<Provider, number> = { postgresql: 63, mysql: 64, sqlite: 10_000 }

/** A name that Prisma makes up, cut as Prisma cuts it: by bytes, at a whole character, keeping the suffix. */
export function identifier(provider: Provider, stem: string, suffix = ''): string {
  const { read } = new TextEncoder().encodeInto(stem, new Uint8Array(MAX_BYTES[provider] - suffix.length))
  return stem.slice(0, read) + suffix
}
