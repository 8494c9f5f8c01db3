#!/usr/bin/env node
import module from 'node:module'

module.enableCompileCache?.()
const doors = await import('./index.js')
await doors.action()
