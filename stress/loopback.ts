import { isIPv4 } from 'node:net'

/** The run ends connections and loads the server, so it is for this machine only. */
export function assertLoopback(url: string): void {
  const { hostname, searchParams } = new URL(url)
  const isLoopback = ['localhost', '[::1]'].includes(hostname) || (isIPv4(hostname) && hostname.startsWith('127.'))
  if (!isLoopback) throw new Error(`The stress run takes loopback databases only, not "${hostname}".`)
  // The PostgreSQL driver lets a parameter overrule the URL's host.
  if (searchParams.size > 0) throw new Error('The stress run takes database URLs without parameters only.')
}
