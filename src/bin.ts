#!/usr/bin/env node
import { serveGenerator } from './generator/serve-generator.js'
import { runCli } from './scaffold/run-cli.js'

const [, script = '', ...args] = process.argv

if (process.env['PRISMA_GENERATOR_INVOCATION'] && args.length === 0) {
  serveGenerator()
} else {
  void runCli(args, process.cwd(), script).then(({ failed, output }) => {
    if (failed) process.exitCode = 1
    console[failed ? 'error' : 'log'](output)
  })
}
