import { describe, expect, test } from 'vitest'
import { planReview } from '../../src/action/event.js'

const [BEFORE, AFTER, RUN, NONE] = ['a', 'b', 'c', '0'].map(digit => digit.repeat(40))
const MAIN = { ref: 'refs/heads/main', label: 'main' }

function plan(name, payload, { ref = 'refs/heads/topic', ...inputs } = {}) {
  const event = { name, ref, sha: RUN, payload: { repository: { default_branch: 'main' }, ...payload } }
  return planReview(event, { files: [], ...inputs })
}

const compares = (base, head) => ({ mode: 'A', base: { ref: base }, head: { ref: head } })
const againstDefault = head => ({ isDefaultBase: true, base: MAIN, head: { ref: head } })
const whole = head => ({ mode: 'B', paths: ['.'], head: { ref: head } })

describe('a pull request', () => {
  const payload = { pull_request: { base: { sha: BEFORE, ref: 'main' }, head: { sha: AFTER, ref: 'topic' } } }

  test.each(['pull_request', 'pull_request_target'])("%s reviews its head, never the run's commit", name => {
    const selection = { mode: 'A', base: { ref: BEFORE, label: 'main' }, head: { ref: AFTER, label: 'topic' } }
    expect(plan(name, payload)).toEqual(selection)
  })

  test('each input overrides its side', () => {
    expect(plan('pull_request', payload, { base: 'release' })).toMatchObject(compares('release', AFTER))
    expect(plan('pull_request', payload, { head: 'HEAD~1' })).toMatchObject(compares(BEFORE, `${RUN}~1`))
  })

  test('files are read from its head', () => {
    const selection = plan('pull_request_target', payload, { files: ['srv'] })
    expect(selection).toMatchObject({ mode: 'B', paths: ['srv'], head: { ref: AFTER } })
  })

  test('files beside a base, and a payload without commits, are errors', () => {
    expect(() => plan('pull_request', payload, { files: ['srv'], base: 'main' })).toThrow('exclude each other')
    expect(() => plan('pull_request', { pull_request: null })).toThrow("has no 'pull_request.base.sha'")
  })
})

test('a merge group is compared with the target branch, not with the previous entry', () => {
  const merge_group = { base_ref: 'refs/heads/release/1', base_sha: BEFORE, head_sha: AFTER }
  expect(plan('merge_group', { merge_group })).toMatchObject(compares('refs/heads/release/1', AFTER))
})

describe('a push', () => {
  const push = (payload, ref = 'refs/heads/topic') =>
    plan('push', { ref, before: BEFORE, after: RUN, ...payload }, { ref })

  test('is compared with the tip before it', () => {
    expect(push({})).toMatchObject(compares(BEFORE, RUN))
  })

  test.each([{ before: NONE }, { before: '0'.repeat(64) }, { forced: true }])('with %o has no such tip', payload => {
    expect(push(payload)).toMatchObject(againstDefault(RUN))
    expect(push(payload, 'refs/heads/main')).toMatchObject(whole(RUN))
  })

  test('of a tag reviews the commit, not the tag object', () => {
    expect(push({ after: AFTER }, 'refs/tags/v1')).toMatchObject(againstDefault(RUN))
  })

  test('that deletes a branch has nothing to review', () => {
    expect(push({ after: NONE })).toEqual({ mode: 'none', deleted: 'topic' })
  })
})

test('a dispatch takes base and head from its own inputs', () => {
  expect(plan('workflow_dispatch', { inputs: { base: 'v1', head: ' v2 ' } })).toMatchObject(compares('v1', 'v2'))
  expect(plan('workflow_dispatch', { inputs: { base: 'v1', head: '' } })).toMatchObject(compares('v1', RUN))
  expect(plan('workflow_dispatch', { inputs: null })).toMatchObject(againstDefault(RUN))
  const onMain = { ref: 'refs/heads/main' }
  expect(plan('workflow_dispatch', { inputs: { head: 'topic' } }, onMain)).toMatchObject(againstDefault('topic'))
})

test('another event reviews the whole project when there is nothing to compare with', () => {
  expect(plan('schedule', {}, { ref: 'refs/heads/main' })).toMatchObject(whole(RUN))
  expect(plan('schedule', { repository: undefined })).toMatchObject(whole(RUN))
  expect(plan('release', {}, { ref: 'refs/tags/v1' })).toMatchObject(againstDefault(RUN))
})
