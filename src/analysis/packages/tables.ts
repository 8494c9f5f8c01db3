// What the dependency rules know about other packages. Update these tables with each release.

export const NEWEST_CAP_MAJOR = 10

/** For each major of a database package, the first and last major of `@sap/cds` that its `peerDependencies` admit. */
export const FITTING_CAP_MAJORS: ReadonlyMap<string, Record<number, [first: number, last: number]>> = new Map<
  string,
  Record<number, [number, number]>
>([
  ['@cap-js/sqlite', { 1: [7, 8], 2: [9, 9], 3: [10, 10] }],
  ['@cap-js/hana', { 1: [7, 8], 2: [9, NEWEST_CAP_MAJOR] }],
  ['@cap-js/postgres', { 1: [7, NEWEST_CAP_MAJOR], 2: [9, NEWEST_CAP_MAJOR] }]
])

export interface Retirement {
  successor: string
  /** The CAP major that dropped it. Without one, it is retired in all. */
  since?: number
  /** Code may have its own use for it. */
  unlessImported?: boolean
}

export const RETIRED_PACKAGES: ReadonlyMap<string, Retirement> = new Map([
  ['@sap/cds-mtx', { successor: '@sap/cds-mtxs' }],
  ['cds-pg', { successor: '@cap-js/postgres' }],
  ['@sap/cds-odata-v2-adapter-proxy', { successor: '@cap-js-community/odata-v2-adapter' }],
  ['@sap/cds-hana', { successor: '@cap-js/hana', since: 9 }],
  ['@sap-cloud-sdk/core', { successor: '@sap-cloud-sdk/http-client', since: 9 }],
  ['sqlite3', { successor: '@cap-js/sqlite', since: 9, unlessImported: true }]
])

export interface KindPackage {
  name: string
  /** The command that adds it. */
  command: string
  /** Any `@sap-cloud-sdk/*` package brings it. */
  comesWithCloudSdk?: boolean
  /** What will do in its place up to CAP major 8. */
  formerly?: string[]
}

const HANA = { name: '@cap-js/hana', command: 'cds add hana', formerly: ['@sap/cds-hana', 'hdb', '@sap/hana-client'] }
const AMQP = { name: '@sap/xb-msg-amqp-v100', command: 'npm add @sap/xb-msg-amqp-v100' }
const XSSEC = { name: '@sap/xssec', command: 'cds add xsuaa', comesWithCloudSdk: true }

export const PACKAGE_BY_KIND: ReadonlyMap<string, KindPackage> = new Map<string, KindPackage>([
  ['hana', HANA],
  ['hana-cloud', HANA],
  ['hana-mt', HANA],
  ['postgres', { name: '@cap-js/postgres', command: 'cds add postgres', formerly: ['cds-pg'] }],
  ['kafka', { name: 'kafkajs', command: 'npm add kafkajs' }],
  ['redis-messaging', { name: 'redis', command: 'npm add redis' }],
  ['enterprise-messaging-shared', AMQP],
  ['enterprise-messaging-amqp', AMQP]
])

export const PACKAGE_BY_AUTH_KIND: ReadonlyMap<string, KindPackage> = new Map([
  ['xsuaa', XSSEC],
  ['jwt', XSSEC],
  ['ias', { ...XSSEC, command: 'cds add ias' }]
])

export const PACKAGE_FOR_DESTINATIONS: KindPackage = {
  name: '@sap-cloud-sdk/http-client',
  command: 'npm add @sap-cloud-sdk/http-client',
  comesWithCloudSdk: true
}

/** CAP loads these without an import in the project. */
export const LOADED_BY_CAP: ReadonlySet<string> = new Set(
  'express hdb pg sqlite3 better-sqlite3 kafkajs redis passport tar'.split(' ')
)

/** Installed wherever `@sap/cds` is. */
export const COMES_WITH_CAP: ReadonlySet<string> = new Set(['@sap/cds', '@sap/cds-compiler', 'express'])

/** Packages of CAP's scopes that add no service to `cds.requires`. */
export const BRINGS_NO_SERVICE: ReadonlySet<string> = new Set([
  ...['sqlite', 'hana', 'postgres', 'db-service', 'cds-test', 'cds-typer', 'cds-types'].map(name => `@cap-js/${name}`),
  '@sap/cds-dk'
])
