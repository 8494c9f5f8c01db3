// The kinds that @sap/cds 10 and its database packages define. A test holds them against the installed runtime.

export const REMOTE_KINDS: ReadonlySet<string> = new Set(['odata', 'odata-v2', 'odata-v4', 'rest', 'hcql', 'graphql'])

export const HANA_KINDS: ReadonlySet<string> = new Set(['hana', 'hana-cloud', 'hana-mt', 'hana-serverless'])

export const DATABASE_KINDS: ReadonlySet<string> = new Set([
  ...HANA_KINDS,
  ...['db-defaults', 'sql', 'sql-mt', 'sqlite', 'sqlite:memory', 'better-sqlite', 'postgres']
])

/** A message to these brokers waits in the queue until its transaction has committed. */
export const QUEUED_MESSAGING_KINDS: ReadonlySet<string> = new Set([
  ...['messaging-defaults', 'default-messaging', 'mtx-messaging', 'file-based-messaging', 'redis-messaging'],
  ...['enterprise-messaging', 'enterprise-messaging-shared', 'enterprise-messaging-http', 'enterprise-messaging-amqp'],
  ...['event-mesh', 'event-mesh-shared', 'event-broker', 'message-queuing', 'kafka']
])

export const MESSAGING_KINDS: ReadonlySet<string> = new Set([
  ...QUEUED_MESSAGING_KINDS,
  ...['local-messaging', 'composite-messaging']
])

/** What `cds.connect.to()` finds with no configuration. */
export const BUILT_IN_NAMES: ReadonlySet<string> = new Set([
  ...REMOTE_KINDS,
  ...DATABASE_KINDS,
  ...MESSAGING_KINDS,
  ...['db', 'auth', 'middlewares', 'queue', 'outbox', 'scheduling', 'app-service', 'embeddings'],
  ...['basic-auth', 'mocked-auth', 'jwt-auth', 'ias-auth', 'xsuaa-auth', 'dummy-auth', 'xsuaa'],
  ...['in-memory-queue', 'persistent-queue', 'in-memory-outbox', 'persistent-outbox'],
  ...['destinations', 'connectivity', 'approuter', 'ucl']
])
