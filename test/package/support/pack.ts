import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from '../../support/fixture.js'
import { shell } from './shell.js'

/** Commits the working tree to a throwaway repository and packs it there, so the checkout's dist is left alone. */
export default async function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'behaviors-package-'))
  const repository = join(folder, 'repository')
  const files = (await shell('git ls-files -z --cached --others --exclude-standard', root)).split('\0')
  for (const file of files.filter((file) => file && existsSync(join(root, file)))) {
    cpSync(join(root, file), join(repository, file))
  }
  const git = 'git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false'
  await shell(`${git} init && ${git} add . && ${git} commit --no-verify -m "Working tree"`, repository)

  symlinkSync(join(root, 'node_modules'), join(repository, 'node_modules'), 'junction')
  await shell('npm pack --pack-destination ..', repository)
  const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'))
  await shell(`tar -xzf ${tarball}`, folder)

  provide('repository', repository)
  provide('tarball', join(folder, tarball))
  provide('unpacked', join(folder, 'package'))
  return () => rmSync(folder, { recursive: true })
}
