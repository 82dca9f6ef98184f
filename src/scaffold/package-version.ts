import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** The version of the package that `script` is part of. A build folder may have a package.json without one. */
export function packageVersion(script: string): string {
  for (let folder = dirname(realpathSync(script)); folder !== dirname(folder); folder = dirname(folder)) {
    const path = join(folder, 'package.json')
    const { version } = (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {}) as { version?: string }
    if (version) return version
  }
  return 'unknown'
}
