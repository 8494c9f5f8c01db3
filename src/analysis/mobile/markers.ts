// The annotations that steer the delta service of SAP's mobile back-end tools.
import { itemsOf } from '../model/annotations.js'
import type { Annotation, Entity, Value } from '../model/definitions.js'

export const BOOLEAN_MARKERS = [
  '@sync.filter',
  '@cache.required',
  '@cache.background',
  '@cache.byClient',
  '@cache.byLocale'
]
export const TIMEOUT = '@cache.timeout'
export const SCHEDULE = '@cache.schedule'
const MARKERS = [
  '@sync.download',
  '@sync.inherit',
  ...BOOLEAN_MARKERS,
  '@cache.partition',
  '@cache.loadAfter',
  '@cache.loadBefore',
  TIMEOUT,
  SCHEDULE
]

const DURATION = /^P(?=.)(\d+Y)?(\d+M)?(\d+W)?(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?$/i
const TIME_OF_DAY = /^([01]?\d|2[0-4]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/

export const isDuration = (value: Value): boolean => value.kind === 'string' && DURATION.test(value.text)

export function isSchedule(value: Value): boolean {
  return itemsOf(value).every(item => (item.kind === 'string' || item.kind === 'other') && TIME_OF_DAY.test(item.text))
}

export function markersOn({ annotations }: Entity): Annotation[] {
  return MARKERS.flatMap(name => annotations.get(name) ?? []).filter(isMarker)
}

// Other caches have a timeout or a schedule too, so only the form of the value tells that these are meant.
function isMarker({ name, value, written }: Annotation): boolean {
  if (name === TIMEOUT) return isDuration(written)
  return name === SCHEDULE ? isSchedule(written) : value !== false
}

// `@cache.required`, `@(cache.required)`, `@![cache.required]` or `@cache: { required }`.
const PREFIX = /\b(sync|cache)\]?\s*[.:]/
const LAST_NAME = new RegExp(`\\b(${MARKERS.map(name => name.replace(/.*\./, '')).join('|')})\\b`)

/** A test of a CDS text that never misses a marker, and needs no compiler. */
export const mayHoldMarker = (text: string): boolean => PREFIX.test(text) && LAST_NAME.test(text)
