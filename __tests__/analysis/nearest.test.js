import { expect, test } from 'vitest'
import { nearest } from '../../src/analysis/nearest.js'

test.each([
  ['titel', 'title'],
  ['id', 'ID'],
  ['cd', 'cds'],
  ['s', undefined],
  ['xy', undefined],
  ['author', undefined]
])('%s is taken for %s', (name, meant) => expect(nearest(name, ['title', 'cds', 'ID'])).toBe(meant))
