// V8 is tuned for servers. A review ends before most optimised code has paid for compiling it,
// and keeps nearly all that it allocates, so frequent small collections find little.
// Node's own modules come compiled, but that code is rejected once a flag has changed.
import 'node:child_process'
import { setFlagsFromString } from 'node:v8'

// V8 prints an error for a flag that it does not know, so only the versions of Node.js that we have measured get any.
const LATER_OPTIMISATION: Partial<Record<number, string>> = {
  20: '--interrupt-budget=500000',
  22: '--invocation-count-for-turbofan=20000',
  24: '--invocation-count-for-turbofan=20000 --invocation-count-for-maglev=2000'
}
const FEWER_COLLECTIONS = '--semi-space-growth-factor=16'

export function tuneForShortRun(): void {
  const flags = LATER_OPTIMISATION[Number.parseInt(process.versions.node)]
  if (flags) setFlagsFromString(`${flags} ${FEWER_COLLECTIONS}`)
}
