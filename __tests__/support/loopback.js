// HTTP servers on loopback that close when the test ends. Start their clients with an async spawn.
import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'

export async function serve(handler) {
  const server = createServer(handler)
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })
  const { port } = server.address()
  return { server, port, url: `http://127.0.0.1:${port}` }
}

/** Sends a Buffer as it is, and anything else as JSON. */
export function send(response, { status = 200, headers, body = {} }) {
  const isBytes = Buffer.isBuffer(body)
  response.writeHead(status, { 'content-type': isBytes ? 'application/octet-stream' : 'application/json', ...headers })
  response.end(isBytes ? body : JSON.stringify(body))
}
