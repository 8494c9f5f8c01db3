import { start } from './run.js'
import { tuneForShortRun } from './short-run.js'

tuneForShortRun()
await start(process.argv.slice(2))
