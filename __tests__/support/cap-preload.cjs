// Loaded into the server's process before CAP: keeps it on loopback, tells the test its port, and provides `meet`.
const { Server } = require('node:http')

const listen = Server.prototype.listen
Server.prototype.listen = function () {
  // After CAP's own listeners, which install its handling of uncaught errors.
  this.once('listening', () => setImmediate(() => process.send({ port: this.address().port })))
  return listen.call(this, 0, '127.0.0.1')
}

const waiting = new Map()

/** A barrier: resolves once `parties` callers have arrived under this name. It can then be used again. */
globalThis.meet = (name, parties = 2) =>
  new Promise(resolve => {
    const arrived = [...(waiting.get(name) ?? []), resolve]
    waiting.set(name, arrived)
    if (arrived.length < parties) return
    waiting.delete(name)
    arrived.forEach(release => release())
  })

process.on('message', ({ id, name, parties }) => globalThis.meet(name, parties).then(() => process.send({ met: id })))
process.on('disconnect', () => process.exit(1))
// The channel to the test must not keep a server alive that would have ended by itself.
process.channel.unref()
