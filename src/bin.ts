#!/usr/bin/env node
import { serveGenerator } from './generator/serve-generator.js'

serveGenerator()
