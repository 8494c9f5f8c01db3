// A small HTTP client for a CAP server. A path is sent as it is written, apart from what a URL must escape.

const basic = user => `Basic ${Buffer.from(user.includes(':') ? user : `${user}:`).toString('base64')}`

function parsed(text) {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

/**
 * Every method takes `{ user, headers, signal }` last, where `user` is `name` or `name:password`.
 * It gives `{ status, headers, body, value }`, where `value` is what OData wraps a list or a result in.
 */
export function clientOf(urlOf) {
  async function request(method, path, data, { user, headers, signal } = {}) {
    const response = await fetch(urlOf(path), {
      method,
      signal,
      redirect: 'manual',
      body: data === undefined ? undefined : JSON.stringify(data),
      headers: {
        ...(data !== undefined && { 'content-type': 'application/json' }),
        ...(user && { authorization: basic(user) }),
        ...headers
      }
    })
    const body = parsed(await response.text())
    return { status: response.status, headers: response.headers, body, value: body?.value }
  }
  return {
    request,
    get: (path, options) => request('GET', path, undefined, options),
    delete: (path, options) => request('DELETE', path, undefined, options),
    post: (path, data = {}, options) => request('POST', path, data, options),
    patch: (path, data, options) => request('PATCH', path, data, options),
    put: (path, data, options) => request('PUT', path, data, options)
  }
}
