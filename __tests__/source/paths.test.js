import { win32 } from 'node:path'
import { expect, test } from 'vitest'
import { isOutside, treePath } from '../../src/source/paths.ts'

const ROOT = 'D:\\a\\shop'

test.for([
  ['srv\\cat.js', 'srv/cat.js'],
  ['.\\srv\\', 'srv'],
  ['srv/lib\\..\\cat.js', 'srv/cat.js'],
  ['d:\\A\\Shop\\srv\\Cat.js', 'srv/Cat.js'],
  ['..cache\\a.js', '..cache/a.js'],
  ['.', '']
])('on Windows %s is in the project', ([name, expected]) => {
  expect(treePath(ROOT, name, win32)).toBe(expected)
  expect(isOutside(expected)).toBe(false)
})

test.for(['..', '..\\shop2\\a.js', 'C:\\a\\shop\\a.js', '\\\\server\\share\\a.js'])(
  'on Windows %s is outside',
  name => {
    expect(isOutside(treePath(ROOT, name, win32))).toBe(true)
  }
)
