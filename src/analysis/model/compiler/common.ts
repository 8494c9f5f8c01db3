export const COMMON_PATH = '@sap/cds/common.cds'

const codeList = (name: string, elements: string): string =>
  `entity sap.common.${name} : sap.common.CodeList { ${elements} }`

const stamp = (verb: string, annotations: (value: string) => string): string =>
  `@readonly ${annotations('$now')} ${verb}At : Timestamp; @readonly ${annotations('$user')} ${verb}By : User;`

/** Our description of the public names of `@sap/cds/common`: what rules need of them, and no labels or UI hints. */
export const COMMON_TEXT = [
  'type User : String(255);',
  'aspect cuid { key ID : UUID }',
  'aspect managed {',
  stamp('created', value => `@Core.Immutable @cds.on.insert: ${value}`),
  stamp('modified', value => `@cds.on.insert: ${value} @cds.on.update: ${value}`),
  '}',
  'aspect temporal { @cds.valid.from validFrom : Timestamp; @cds.valid.to validTo : Timestamp }',
  'context sap.common {}',
  'type sap.common.Locale : String(14);',
  'aspect sap.common.TextsAspect { key locale : sap.common.Locale }',
  "@cds.autoexpose @cds.persistence.skip: 'if-unused'",
  'aspect sap.common.CodeList { name : localized String(255); descr : localized String(1000) }',
  'aspect sap.common.FlowHistory {',
  '@odata.draft.enabled: false transitions_ : Composition of many',
  '{ key timestamp : Timestamp; user : User; status : String; comment : String }',
  '}',
  codeList('Countries', 'key code : String(3)'),
  codeList('Currencies', 'key code : String(3); symbol : String(5); minorUnit : Int16'),
  codeList('Languages', 'key code : sap.common.Locale'),
  codeList('Timezones', 'key code : String(100)'),
  ...Object.entries({ Country: 'Countries', Currency: 'Currencies', Language: 'Languages', Timezone: 'Timezones' }).map(
    ([type, target]) => `type ${type} : Association to sap.common.${target};`
  )
].join('\n')
