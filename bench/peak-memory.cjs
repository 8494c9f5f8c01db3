// Preloaded into each measured process. Worker threads load it too, and leave the writing to the main one.
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => require('node:fs').writeFileSync(process.env.PEAK_FILE, String(process.resourceUsage().maxRSS)))
}
