import { exec } from 'node:child_process'
import { delimiter, join } from 'node:path'

// `npm run` puts the checkout's commands on the PATH, where they would stand in for any that an app lacks.
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
  .join(delimiter)

/** Runs a command as a user would type it, and gives all that it printed. If it fails, the error holds the same. */
export function shell(command, cwd, variables = {}): Promise<string> {
  const env = { ...process.env, PATH, CHECKPOINT_DISABLE: '1', NO_COLOR: '1', ...variables }
  return new Promise((resolve, reject) => {
    exec(command, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      if (error) reject(new Error(`\`${command}\` failed:\n${stdout}${stderr}`))
      else resolve(stdout + stderr)
    })
  })
}
