export const id = 338;
export const ids = [338];
export const modules = {

/***/ 70298:
/***/ ((module) => {

// A simple implementation of make-array
function makeArray (subject) {
  return Array.isArray(subject)
    ? subject
    : [subject]
}

const UNDEFINED = undefined
const EMPTY = ''
const SPACE = ' '
const ESCAPE = '\\'

// The characters that carry a meaning of their own inside a regular
//   expression, so a literal one has to be escaped before it is emitted.
const REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/
const BOM = '\uFEFF'
// A run of two or more asterisks is a globstar (#175)
const REGEX_ANCHORED_GLOBSTAR = /^\/\*{2,}$/
const REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/
const REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/
const REGEX_SPLITALL_CRLF = /\r?\n/g

// Invalid:
// - /foo,
// - ./foo,
// - ../foo,
// - .
// - ..
// Valid:
// - .foo
const DOUBLE_SLASH = '//'
const SLASH_CODE = 47
const DOT_CODE = 46


const SLASH = '/'

// Do not use ternary expression here, since "istanbul ignore next" is buggy
let TMP_KEY_IGNORE = 'node-ignore'
/* istanbul ignore else */
if (typeof Symbol !== 'undefined') {
  TMP_KEY_IGNORE = Symbol.for('node-ignore')
}
const KEY_IGNORE = TMP_KEY_IGNORE

const define = (object, key, value) => {
  Object.defineProperty(object, key, {value})
  return value
}

const RETURN_FALSE = () => false

// > The range notation, e.g. [a-zA-Z],
// > can be used to match one of the characters in a range.
//
// gitignore(5) defers to fnmatch(3) for this, and git implements it in
//   `wildmatch.c`.  A bracket expression has a sub-grammar of its own, which
//   is neither the surrounding pattern grammar nor the JavaScript one:
//
//   - a `]` right after `[` or `[!` is a literal member, not the terminator
//   - `[:alpha:]` names one of twelve POSIX classes
//   - `\` escapes the next member, `]` included
//   - `*`, `?` and `.` are plain literal members
//   - an unterminated expression makes the whole pattern match nothing
//
// which means the expression can not be located -- let alone translated -- by
//   a regular expression.  It is scanned out of the pattern before the
//   replacers below run, and put back once they are done, so that neither the
//   metacharacter escaper nor the `?` / `*` replacers ever see its body.

// git classifies with its own ASCII-only ctype macros (`wildmatch.c`), never
//   with the C library ones, so these must not be mapped onto `\d` / `\w` /
//   `\s`, which are wider.  `/` is left out of every expansion, because a
//   bracket expression never matches a path separator.
const POSIX_CLASSES = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-.0-~',
  lower: 'a-z',
  print: ' -.0-~',
  punct: '!-.:-@\\[-`{-~',
  // git's `sane-ctype.h` classifies \v and \f as control, not space,
  //   unlike C's `isspace`
  space: ' \\t\\n\\r',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f'
}

const CLASS_MEMBERS_TO_ESCAPE = '\\]^-['

const escapeMember = char => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0
  ? char
  : ESCAPE + char

// > if (matched == negated || ((flags & WM_PATHNAME) && text_ch == '/'))
// >   return WM_ABORT_TO_STARSTAR;                     (git, `wildmatch.c`)
// A bracket expression never matches a path separator, whatever its members
//   say, so a negated class gets `/` as one more excluded character, while a
//   plain one -- where a literal member or a range could still let `/` in --
//   is guarded with a lookahead, `/` being impossible to subtract from a
//   JavaScript character class.
const NON_SLASH = '(?!\\/)'

const classSource = (negated, body) => {
  if (negated) {
    return `[^\\/${body}]`
  }

  const source = `[${body}]`

  return new RegExp(source).test('/')
    ? NON_SLASH + source
    : source
}

// Scan the bracket expression that starts at `pattern[start] === '['`,
//   mirroring the member loop of git's `wildmatch.c`.
// @returns {{end: number, source: string} | null} `null` if the expression is
//   never terminated, which makes the whole pattern match nothing.
const scanBracket = (pattern, start) => {
  const {length} = pattern
  let index = start + 1
  let negated = EMPTY

  const lead = pattern[index]
  if (lead === '!' || lead === '^') {
    negated = '^'
    index ++
  }

  let body = EMPTY

  // The member a `-` could start a range from, or EMPTY when the previous
  //   member can not open one (start of the body, or a range / POSIX class
  //   that has just closed)
  let prev = EMPTY

  // git scans the members with a do-while, so the first one is consumed
  //   unconditionally.  That is the whole reason a leading `]` is a member
  //   and not the terminator.
  for (;;) {
    const char = pattern[index]

    if (char === UNDEFINED) {
      return null
    }

    if (char === ESCAPE) {
      // A pattern can not end on a lone backslash -- `createRule` has
      //   already thrown it away -- so there is a character to read.
      const escaped = pattern[++ index]
      body += escapeMember(escaped)
      prev = escaped
    } else if (
      char === '-'
      && prev
      && index + 1 < length
      && pattern[index + 1] !== ']'
    ) {
      index ++
      let to = pattern[index]
      if (to === ESCAPE) {
        to = pattern[index += 1]
      }
      // An out-of-order range matches nothing in git but is a syntax error in
      //   JavaScript, so it is dropped.  Its lower bound stays: git tests it
      //   as a plain member before it ever looks at the `-`, so `[c-a]` does
      //   match `c`.
      if (prev <= to) {
        body += `-${escapeMember(to)}`
      }
      prev = EMPTY
    } else if (char === '[' && pattern[index + 1] === ':') {
      const nameStart = index + 2
      let end = nameStart
      while (end < length && pattern[end] !== ']') {
        end ++
      }

      if (end === length) {
        return null
      }

      if (end > nameStart && pattern[end - 1] === ':') {
        const name = pattern.slice(nameStart, end - 1)

        // An unknown class name makes the whole pattern match nothing
        if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) {
          return null
        }

        body += POSIX_CLASSES[name]
        prev = EMPTY
        index = end
      } else {
        // No `:]` to close it, so the `[` is a plain member and scanning
        //   resumes right after it.
        body += escapeMember('[')
        prev = '['
        index = nameStart - 2
      }
    } else {
      body += escapeMember(char)
      prev = char
    }

    index ++

    if (pattern[index] === ']') {
      return {
        end: index,
        source: classSource(negated, body)
      }
    }
  }
}

// An empty JavaScript class can never match, which is how a pattern that git
//   gives up on (`WM_ABORT_ALL`) is expressed here.
const NEVER_MATCH = '[]'

// A NUL can appear in neither a `.gitignore` line nor a path, which makes it
//   the one safe placeholder character.  A literal one in the pattern is
//   held aside all the same, so a collision is impossible by construction.
const PLACEHOLDER = '\u0000'
const REGEX_RESTORE_PLACEHOLDER = new RegExp(
  `${PLACEHOLDER}(\\d+)${PLACEHOLDER}`, 'g'
)

// The one wildcard the chain does not expand for itself is a trailing `*`. How
//   it expands depends on the mode (`regex` vs `checkRegex`), so `_make` is
//   left to do it, and until then the pending wildcard travels as this marker.
//   That is what keeps it apart from a user-escaped literal `\*`: the unescape
//   steps collapse the escaped one to the exact `\*` a wildcard would leave
//   behind, so by the time `_make` runs the two are otherwise the same string
//   and a literal star gets wrongly rewritten into a wildcard. The marker is a
//   private-use character, and `extractBrackets` keeps one that came out of the
//   pattern apart from it, so the only marker `_make` ever turns back into a
//   real wildcard is the one this chain put there itself.
const TRAILING_WILDCARD = '\uE000'

// A trailing "/**" is deferred the same way, because `checkRegex` has to tell
//   it apart from a trailing "/*" (see `checkSourceOf`). For `.ignores()` it
//   still never matches the folder itself (#21).
const TRAILING_DOUBLESTAR = '\uE001'

// The three characters above mean something to the chain that builds the
//   source rather than to the path, so one that came out of the pattern is
//   held aside like a bracket expression instead of going straight out. Being
//   held is what makes it safe: the restore runs after the step that anchors
//   the source, so the character comes back in the middle of the source and
//   not at its end, which is the one place `_make` and `checkSourceOf` look
//   for a marker. Without it a pattern's own character lands where a pending
//   marker sits, and `_make` turns it into a real trailing wildcard.
//
// It is held as a one-member class rather than bare, in both of the branches
//   a reserved character can reach, so that the property can be
//   read off this function alone -- a reserved character never goes out on
//   its own -- rather than depending on where in the chain the restore
//   happens to run. In the expression built here `[x]` matches exactly what
//   `x` matches, none of the three being special to a regular expression or
//   inside a class, so no test can tell the two apart: the class is insurance,
//   and the paragraph above is the reason it is not needed.
const isReserved = char =>
  char === PLACEHOLDER
  || char === TRAILING_WILDCARD
  || char === TRAILING_DOUBLESTAR

// Replace every bracket expression with a placeholder the replacers below
//   leave alone, and translate it separately.
const extractBrackets = pattern => {
  const sources = []
  const hold = source =>
    `${PLACEHOLDER}${sources.push(source) - 1}${PLACEHOLDER}`

  const {length} = pattern
  let out = EMPTY
  let index = 0

  while (index < length) {
    const char = pattern[index]

    if (char === ESCAPE) {
      // > Put a backslash ("\") in front of ... a character to make it literal.
      //                                            (gitignore(5) -> fnmatch(3))
      // A backslash quotes the next character, whatever it is, so `\d` is a
      //   literal `d`, not the regex digit class, and `\?` is a literal `?`,
      //   not a wildcard. Held aside as its literal here, the escape never
      //   reaches the replacers below, which would otherwise let `\d`, `\b`,
      //   `\1`, `\/` keep their regular-expression meaning, and would turn a
      //   `\?` into `[^\/]`.
      //
      // Three escapes are still left for the chain: `\*` (a literal star,
      //   told apart from a wildcard by `TRAILING_WILDCARD` and the wildcard
      //   replacers), `\[` (a literal bracket, the one `[` the bracket
      //   replacer still expects), and `\ ` (a quoted space, which one pass
      //   below rewrites in bulk -- holding each one aside instead costs more
      //   on a pattern built out of them).
      //
      // A quoted backslash is not among them. The chain doubles every
      //   backslash, then takes the doubling back out again, and a quoted one
      //   standing next to a character the chain also escapes left the two
      //   counts sharing a run, so one of the escapes was lost. Held here as
      //   the literal it means, it never joins that run.
      const escaped = pattern[index + 1]

      if (escaped === SLASH && index + 2 === length) {
        // Git removes a final directory slash before matching. An escape
        //   without a character after that removal makes the pattern invalid.
        out += hold(NEVER_MATCH)
      } else if (
        escaped === '*'
        || escaped === '['
        || escaped === SPACE
      ) {
        out += pattern.slice(index, index + 2)
      } else {
        out += hold(
          REGEX_LITERAL_SPECIAL.test(escaped)
            ? ESCAPE + escaped
            : isReserved(escaped)
              ? `[${escaped}]`
              : escaped
        )
      }

      index += 2
    } else if (isReserved(char)) {
      out += hold(`[${char}]`)
      index ++
    } else if (char === '[') {
      const scanned = scanBracket(pattern, index)

      if (scanned === null) {
        // git gives up on the whole pattern (`WM_ABORT_ALL`), so whatever
        //   follows can not make it match either.
        out += hold(NEVER_MATCH)
        index = length
      } else {
        out += hold(scanned.source)
        index = scanned.end + 1
      }
    } else {
      out += char
      index ++
    }
  }

  return {
    source: out,
    sources
  }
}

// A step of the chain below is normally a `[matcher, replacer]` pair handed
//   to `String.replace`. `DIRECT` marks the ones that are plain string work
//   instead, and take `(source, pattern)`.
//
// Anchoring the two ends is exactly that -- a test of one character and a
//   concatenation -- and putting it through the regular expression engine
//   cost a third of this chain for nothing: 167ns where 10ns does the same
//   job. The two are still steps in the same list, in the same places,
//   because their position in the order is part of what they mean.
const DIRECT = null

// A separator at the beginning or in the middle of a pattern, as opposed to
//   one at the very end.
const REGEX_INNER_SLASH = /\/(?!$)/
const WILDCARD = '[^\\/]*'

// > If the pattern ends with a slash,
// > it is removed for the purpose of the following description,
// > but it would only find a match with a directory.
// > In other words, foo/ will match a directory foo and paths underneath it,
// > but will not match a regular file or a symbolic link foo
// >  (this is consistent with the way how pathspec works in general in Git).
// '`foo/`' will not match regular file '`foo`' or symbolic link '`foo`'
// -> ignore-rules will not deal with it, because it costs extra `fs.stat` call
//      you could use option `mark: true` with `glob`

// '`foo/`' should not continue with the '`..`'
// The chain that turns one gitignore pattern into a regular expression
//   source, in order. A step is either
//
//   [matcher, replacer]            handed to `String.replace`
//   [matcher, replacer, required]  the same, but skipped outright unless
//                                    `required` appears in the string, which
//                                    the matcher cannot match without
//   [DIRECT, transform]            plain string work, taking (source, pattern)
//
// The `required` character is only ever a shortcut: finding it does not mean
//   the matcher will match, and not finding it means it cannot. It is there
//   because scanning for one character costs a fraction of running a matcher
//   that then finds nothing -- for the wildcard step, whose `[^\\]+`
//   backtracks its way through the whole string before giving up, 11ns
//   against 400ns.
const REPLACERS = [

  // Replace (\ ) with ' '
  // Only a space: an escaped tab or other whitespace is already a literal by
  //   the time it reaches here, and a bare tab must be left as one, not turned
  //   into a space.
  // (\ ) -> ' '
  // (\\ ) -> '\\ '
  // (\\\ ) -> '\\ '
  [
    // A run of backslashes is taken whole, from its first one, so no match
    //   ever starts again inside it -- `(\\+?) ` did, which made a long run
    //   quadratic.
    /(\\+)( ?)/g,
    (_, run, space) => space
      ? run.slice(0, run.length - run.length % 2) + SPACE
      : run,
    ESCAPE + SPACE
  ],

  // git's wildmatch() reads a run of two or more asterisks as one globstar
  //   whenever the run fills a path segment: it starts the pattern or follows
  //   a `/`, and it ends the pattern or comes before a `/`. A run of two is
  //   already `**`; a longer one is folded into `**` here, so the steps
  //   below only ever have to know `**`.
  // `***/foo` -> `**/foo`, `a/***/b` -> `a/**/b`, `a/***` -> `a/**`
  // git also takes a run beside a literal prefix (`a***/b`) or beside an
  //   escaped slash (`***\/b`) as a globstar, and this does not; the README
  //   lists both, under "A run of asterisks".
  [
    /(^|\/)\*{3,}(?=\/|$)/g,
    (_, start) => `${start}**`,
    '*'
  ],

  // Escape metacharacters
  // which is written down by users but means special for regular expressions.

  // > There are 12 characters with special meanings:
  // > - the backslash \,
  // > - the caret ^,
  // > - the dollar sign $,
  // > - the period or dot .,
  // > - the vertical bar or pipe symbol |,
  // > - the question mark ?,
  // > - the asterisk or star *,
  // > - the plus sign +,
  // > - the opening parenthesis (,
  // > - the closing parenthesis ),
  // > - and the opening square bracket [,
  // > - the opening curly brace {,
  // > These special characters are often called "metacharacters".
  [
    /[\\$.|*+(){^]/g,
    match => `\\${match}`
  ],

  [
    // > a question mark (?) matches a single character
    /(?!\\)\?/g,
    () => '[^/]',
    '?'
  ],

  // leading slash
  [

    // > A leading slash matches the beginning of the pathname.
    // > For example, "/*.c" matches "cat-file.c" but not "mozilla-sha1/sha1.c".
    // A leading slash matches the beginning of the pathname
    /^\//,
    () => '^',
    SLASH
  ],

  // replace special metacharacter slash after the leading slash
  [
    /\//g,
    () => '\\/',
    SLASH
  ],

  [
    // > A leading "**" followed by a slash means match in all directories.
    // > For example, "**/foo" matches file or directory "foo" anywhere,
    // > the same as pattern "foo".
    // > "**/foo/bar" matches file or directory "bar" anywhere that is directly
    // >   under directory "foo".
    // Notice that the '*'s have been replaced as '\\*'
    /^\^*(?:\\\*\\\*\\\/)+/,

    // '**/foo' <-> 'foo'
    () => '(?:^|\\/)',
    '*'
  ],

  // starting
  [
    // there will be no leading '/'
    //   (which has been replaced by section "leading slash")
    // If starts with '**', adding a '^' to the regular expression also works
    DIRECT,
    (source, pattern) => {
      // Nothing to anchor to, or already anchored (`^` or `(?:^|\/)`)
      if (!source || source[0] === '^' || source[0] === '(') {
        return source
      }

      // If has a slash `/` at the beginning or middle
      const anchor = !REGEX_INNER_SLASH.test(pattern)
        // > Prior to 2.22.1
        // > If the pattern does not contain a slash /,
        // >   Git treats it as a shell glob pattern
        // Actually, if there is only a trailing slash,
        //   git also treats it as a shell glob pattern

        // After 2.22.1 (compatible but clearer)
        // > If there is a separator at the beginning or middle (or both)
        // > of the pattern, then the pattern is relative to the directory
        // > level of the particular .gitignore file itself.
        // > Otherwise the pattern may also match at any level below
        // > the .gitignore level.
        ? '(?:^|\\/)'

        // > Otherwise, Git treats the pattern as a shell glob suitable for
        // >   consumption by fnmatch(3)
        : '^'

      return anchor + source
    }
  ],

  // two globstars
  [
    // Use lookahead assertions so that we could match more than one `'/**'`
    /\\\/\\\*\\\*(?=\\\/|$)/g,

    // Zero, one or several directories
    // should not use '*', or it will be replaced by the next replacer

    // Check if it is not the last `'/**'`
    (_, index, str) => index + 6 < str.length

      // case: /**/ at the end of the pattern, i.e. a trailing `'/**/'`
      // > A trailing `"/**/"` (a trailing `"/**"` restricted to directories)
      // >   matches everything inside, but it should not match the current
      // >   folder itself, so it requires at least one directory segment.
      // 'a/**/' matches 'a/b/', 'a/x/y/' but not 'a/'
      ? str.slice(index + 6) === '\\/'
        ? '(?:\\/[^\\/]+)+'

        // case: /**/
        // > A slash followed by two consecutive asterisks then a slash matches
        // >   zero or more directories.
        // > For example, "a/**/b" matches "a/b", "a/x/b", "a/x/y/b" and so on.
        // '/**/'
        : '(?:\\/[^\\/]+)*'

      // case: /**
      // > A trailing `"/**"` matches everything inside.

      // #21: everything inside but it should not include the current folder,
      //   resolved by `_make`
      : `\\/${TRAILING_DOUBLESTAR}`,
    '*'
  ],

  // normal intermediate wildcards
  [
    // Never replace escaped '*'
    // ignore rule '\*' will match the path '*'

    // 'abc.*/' -> go
    // 'abc.*'  -> skip this rule,
    //    coz trailing single wildcard will be handed by [trailing wildcard]
    /(^|[^\\])(?:\\\*)+(?!$)/g,

    // '*.js' matches '.js'
    // '*.js' doesn't match 'abc'
    // 1. An asterisk "*" matches anything except a slash.
    // 2. Other consecutive asterisks are considered regular asterisks
    //    and collapse into one non-slash wildcard run.
    (_, p1) => p1 + WILDCARD,
    '*'
  ],

  // trailing wildcard, held apart from a literal star
  [
    // The step above leaves a trailing `*` alone, so a single `\*` is all that
    //   can be left at the end here, and what stands in front of it says which
    //   kind it is. A wildcard arrives as the escaper wrote it, `\*` with
    //   nothing before it; a literal arrives as the user's own escape, which
    //   the escaper doubled, and then the star's own -- `\\` and then `\*`.
    //   There is no third case: every backslash still reaching the chain is
    //   one `\*`, `\[` or `\ ` carries itself, and each is followed by its
    //   own character, so a longer run can never form. This runs while the
    //   two are still distinct, before the unescape steps below collapse the
    //   literal onto the very `\*` a wildcard leaves behind.
    /(^|[^\\])((?:\\\\)*)\\\*$/,

    (match, p1, p2) =>
      p2 === EMPTY
        // A real wildcard: carry it to `_make` as the marker, so the unescape
        //   steps and the trailing-wildcard rewrite can never mistake it for a
        //   literal `\*` (nor the reverse).
        ? p1 + TRAILING_WILDCARD
        // A literal star: leave it exactly as it stands for the unescape steps.
        : match,
    '*'
  ],

  [
    // unescape, revert step 3 except for back slash
    // For example, if a user escape a '\\*',
    // after step 3, the result will be '\\\\\\*'
    /\\\\\\(?=[$.|*+(){^])/g,
    () => ESCAPE,
    ESCAPE + ESCAPE
  ],

  [
    // '\\\\' -> '\\'
    /\\\\/g,
    () => ESCAPE,
    ESCAPE + ESCAPE
  ],

  [
    // Every real bracket expression -- POSIX classes included -- has already
    //   been held aside by `extractBrackets`, so the only `[` left in the
    //   pattern is an escaped, literal one.

    // A backslash could only stand at the end of the range if it quoted the
    //   `]`, and `\]` is held aside long before this.
    /\\\[([^\]/]*?)($|\])/g,

    // '\\[bar]' -> '\\\\[bar]'
    (match, range, close) => `\\[${range}${close}`,
    '['
  ],

  // ending
  [
    // 'js' will not match 'js.'
    // 'ab' will not match 'abc'
    DIRECT,

    // WTF!
    // https://git-scm.com/docs/gitignore
    // changes in [2.22.1](https://git-scm.com/docs/gitignore/2.22.1)
    // which re-fixes #24, #38

    // > If there is a separator at the end of the pattern then the pattern
    // > will only match directories, otherwise the pattern can match both
    // > files and directories.

    // 'js*' will not match 'a.js'
    // 'js/' will not match 'a.js'
    // 'js' will match 'a.js' and 'a.js/'
    source => {
      const last = source[source.length - 1]

      // The pattern is empty, or ends in a pending marker `_make` owns --
      //   the trailing wildcard, or a trailing "/**". A trailing `*` that is
      //   not the marker is a literal star, which anchors like any other
      //   final character.
      if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) {
        return source
      }

      return last === SLASH
        // foo/ will not match 'foo'
        ? `${source}$`
        // foo matches 'foo' and 'foo/'
        : `${source}(?=$|\\/$)`
    }
  ]
]

const REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/
const MODE_IGNORE = 'regex'
const MODE_CHECK_IGNORE = 'checkRegex'
const UNDERSCORE = '_'

const replaceTrailingWildcard = (_, p1) => {
  const prefix = p1
    // '\^':
    // '/*' does not match EMPTY
    // '/*' does not match everything

    // '\\\/':
    // 'abc/*' does not match 'abc/'
    ? `${p1}[^/]+`

    // 'a*' matches 'a'
    // 'a*' matches 'aa'
    : '[^/]*'

  return `${prefix}(?=$|\\/$)`
}

const REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/

// 'abc/**' matches everything under 'abc', but not 'abc/' itself (#21):
//   requiring one arbitrary character (line terminators included, #176)
//   after 'abc/' is necessary and sufficient for `.test(path)`.
const replaceTrailingDoublestar = () => '[\\s\\S]'

// The fixed piece between the wildcard at `at` and the next wildcard of the
//   run: the tokens that separate them, joined as they appear in the source.
//   A run never holds two wildcards in a row, so there is always at least one
//   token.
const separatorAfter = (run, at) => {
  let separator = EMPTY

  for (let index = at + 1; index < run.length && !run[index].wildcard; index ++) {
    separator += run[index].single
  }

  return separator
}

// Where a run of non-slash wildcards is split by fixed pieces --
//   `[^/]*ab[^/]*cd...` -- the engine has many equivalent ways to lay the
//   input across the wildcards, and on input that does not match it works
//   through all of them, so the time grows with the number of wildcards
//   rather than the length of the path. Every wildcard but the last in such a
//   run can be pinned to stop where the piece after it begins, which leaves
//   one way to lay out the input and no rewinding, without changing which
//   paths match: the fixed pieces still bound the count, and the last
//   wildcard still absorbs the rest.
//
// A wildcard is pinned to the whole piece, never to the piece's first
//   character. The pin leaves no way back, so a wildcard that stopped at that
//   first character would hand over wherever the character happens to turn
//   up, including the places the rest of the piece cannot follow -- which is
//   how `f*o/*/*` came to miss `foo/b/c`, the first `o` of `foo` not being
//   the one the `o/` after it needs. Every token of a piece matches exactly
//   one character, so the first place the whole piece fits is the leftmost
//   place it can sit, and whatever is left over goes to the wildcards that
//   follow.
//
// The source is read one token at a time -- a wildcard, a single-character
//   piece (a literal, an escape, a class), or a parenthesised group or anchor
//   that ends the run -- so only a genuine wildcard is touched.
const pinWildcards = source => {
  if (source.indexOf(WILDCARD) < 0) {
    return source
  }

  const tokens = []
  const {length} = source
  let index = 0

  while (index < length) {
    const char = source[index]

    if (source.startsWith(WILDCARD, index)) {
      tokens.push({wildcard: true})
      index += WILDCARD.length
    } else if (char === '[') {
      let end = index + 1

      if (source[end] === '^') {
        end ++
      }

      if (source[end] === ']') {
        end ++
      }

      while (end < length && source[end] !== ']') {
        end += source[end] === ESCAPE
          ? 2
          : 1
      }

      end ++
      tokens.push({single: source.slice(index, end)})
      index = end
    } else if (char === ESCAPE) {
      tokens.push({single: source.slice(index, index + 2)})
      index += 2
    } else if (char === '(') {
      let depth = 0
      let end = index

      do {
        if (source[end] === ESCAPE) {
          end ++
        } else if (source[end] === '(') {
          depth ++
        } else if (source[end] === ')') {
          depth --
        }

        end ++
      } while (end < length && depth > 0)

      if ('*+?'.indexOf(source[end]) >= 0) {
        end ++
      }

      tokens.push({boundary: source.slice(index, end)})
      index = end
    } else if (char === '^' || char === '$') {
      tokens.push({boundary: char})
      index ++
    } else {
      tokens.push({single: char})
      index ++
    }
  }

  let out = EMPTY
  let run = []

  const flush = () => {
    let lastWildcard

    run.forEach((token, at) => {
      if (token.wildcard) {
        lastWildcard = at
      }
    })

    run.forEach((token, at) => {
      if (!token.wildcard) {
        out += token.single
        return
      }

      // Every wildcard but the last is pinned to the whole piece that
      //   follows it, for the reason set out above this function. The last
      //   one stays as it is and takes up the rest.
      out += at === lastWildcard
        ? WILDCARD
        : `(?:(?!${separatorAfter(run, at)})[^\\/])*`
    })

    run = []
  }

  tokens.forEach(token => {
    if (token.boundary === undefined) {
      run.push(token)
      return
    }

    flush()
    out += token.boundary
  })

  flush()

  return out
}

// @param {pattern}
const makeRegexPrefix = pattern => {
  // `/**` matches every path, as `**` does. The translation below only finds
  //   a globstar beside a slash it keeps, and the leading one is turned into
  //   an anchor, so `/**` would come out as `/*` and match one level only.
  //   Here rather than in `createRule`, so that `checkSourceOf`, which
  //   compiles `/**/` again without its trailing slash, gets it too.
  if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) {
    pattern = '**'
  }

  const {source, sources} = extractBrackets(pattern)

  const replaced = REPLACERS.reduce(
    // A pass whose matcher finds nothing hands back the very string it was
    //   given, so asking first costs a search and saves a rewrite. Ten of the
    //   fifteen passes never fire for a typical .gitignore line, and between
    //   them they were 45% of this chain.
    (prev, [matcher, replacer, required]) => {
      if (matcher === DIRECT) {
        return replacer(prev, pattern)
      }

      if (required !== UNDEFINED && prev.indexOf(required) < 0) {
        return prev
      }

      // A pass whose matcher finds nothing hands back the very string it was
      //   given, so asking first costs a search and saves a rewrite.
      return matcher.test(prev)
        ? prev.replace(matcher, replacer.bind(pattern))
        : prev
    },
    source
  )

  // Most patterns hold no bracket expression at all, and then there is
  //   nothing to put back.
  return sources.length
    ? replaced.replace(
      REGEX_RESTORE_PLACEHOLDER,
      (match, index) => sources[index]
    )
    : replaced
}

// `checkRegex` tests a path with a trailing slash, 'abc/', the way
//   `git check-ignore` matches that literal string once the directory itself
//   is known not to be excluded (see `checkIgnore`): a trailing '/' of the
//   pattern is dropped, a basename pattern sees an empty basename, and only a
//   pattern whose last segment is a pending wildcard can match what is left
//   after the final slash -- 'abc/*' and 'abc/**' match 'abc/', and 'abc/**'
//   also matches 'abc/d/' (#77, #169).
const checkSourceOf = (body, prefix) => {
  if (body[body.length - 1] === SLASH) {
    prefix = makeRegexPrefix(body.slice(0, - 1))
  }

  const head = prefix.slice(0, - 1)
  const last = prefix[prefix.length - 1]

  return last === TRAILING_WILDCARD
    ? `${head}$`
    : last === TRAILING_DOUBLESTAR
      ? head
      : NEVER_MATCH
}

// A trailing slash does not stop a pattern being basename-only: it restricts
//   the match to a directory, it does not let the pattern reach across one.
//   Everything else a pattern can hold -- a wildcard, a character class, an
//   escape -- stays inside a single path segment too, so a pattern with no
//   separator in it can only ever describe the last one.
const matchesBasename = body => {
  const index = body.indexOf(SLASH)

  return index < 0 || index === body.length - 1
}

// The last segment of a path, keeping a trailing slash, because a pattern that
//   ends in one matches only a directory.
// 'a/b/c.js' -> 'c.js';  'a/b/' -> 'b/';  'c.js' -> 'c.js' (no copy made)
const basenameOf = path => {
  const end = path.length - 1

  const index = path.lastIndexOf(
    SLASH,
    path[end] === SLASH
      ? end - 1
      : end
  )

  return index < 0
    ? path
    : path.slice(index + 1)
}

// The parent directory of a path, with its trailing separator, or EMPTY when
//   the path has none.
// 'a/b/c' -> 'a/b/';  'a/b/' -> 'a/';  'a' -> EMPTY;  'a/' -> EMPTY
//
// A path holding an empty segment has to be taken apart, because its
//   ancestors are not prefixes of it: the parent of 'a//b' is 'a/', not
//   'a//', and the parent of '/a/' is nothing at all. Both shapes reach here
//   -- 'a//b' is accepted outright, and `checkIgnore` does not put the path
//   it is given through the relative-path check.
//
// Every other path is a prefix of itself, and cutting one costs a fraction of
//   splitting it into an array and joining that back at every level: 73ns
//   against 207ns.
const parentOf = path => {
  if (
    path.charCodeAt(0) === SLASH_CODE
    || path.indexOf(DOUBLE_SLASH) >= 0
  ) {
    const slices = path.split(SLASH).filter(Boolean)

    slices.pop()

    return slices.length
      ? slices.join(SLASH) + SLASH
      : EMPTY
  }

  const end = path.length - 1

  // Look back from before a trailing separator, since that one belongs to the
  //   path itself.
  //
  // A negative place to start would be a trap here: `lastIndexOf` clamps one
  //   to 0 and searches there rather than reporting no match, so '/' would
  //   come back as its own parent and the walk would never end. It cannot
  //   happen -- that is the only path short enough to produce one, and the
  //   test above has already sent it the other way.
  const cut = path.lastIndexOf(
    SLASH,
    path.charCodeAt(end) === SLASH_CODE
      ? end - 1
      : end
  )

  return cut < 0
    ? EMPTY
    : path.slice(0, cut + 1)
}

const isString = subject => typeof subject === 'string'

// Blank lines, comments and trailing lone backslashes are told by
//   `createRule`, once the pattern is normalized.
const checkPattern = pattern => pattern
  && isString(pattern)

// Git drops one CR before each LF, and one at the end of a final line that
//   has no LF after it.
const splitPattern = pattern => (
  pattern[pattern.length - 1] === '\r'
    ? pattern.slice(0, - 1)
    : pattern
)
.split(REGEX_SPLITALL_CRLF)
.filter(Boolean)

class IgnoreRule {
  constructor (
    pattern,
    mark,
    body,
    ignoreCase,
    negative,
    prefix
  ) {
    this.pattern = pattern
    this.mark = mark
    this.negative = negative

    define(this, 'body', body)
    define(this, 'ignoreCase', ignoreCase)
    define(this, 'regexPrefix', prefix)
  }

  // Worked out on first use and kept behind an own property, the way `regex`
  //   caches itself in `_regex`. Deciding it in the constructor instead would
  //   add a fourth `defineProperty` to every rule ever built, which cost 4% of
  //   every compile -- including the compiles of rules that are never matched
  //   against anything.
  get _basenameOnly () {
    return define(this, '_basenameOnly', matchesBasename(this.body))
  }

  get regex () {
    const key = UNDERSCORE + MODE_IGNORE

    if (this[key]) {
      return this[key]
    }

    return this._make(MODE_IGNORE, key)
  }

  get checkRegex () {
    const key = UNDERSCORE + MODE_CHECK_IGNORE

    if (this[key]) {
      return this[key]
    }

    return this._make(MODE_CHECK_IGNORE, key)
  }

  _make (mode, key) {
    const str = pinWildcards(
      mode === MODE_IGNORE
        ? this.regexPrefix
        .replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard)
        .replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar)
        : checkSourceOf(this.body, this.regexPrefix)
    )

    const regex = this.ignoreCase
      ? new RegExp(str, 'i')
      : new RegExp(str)

    return define(this, key, regex)
  }
}

const hasTrailingBackslash = str => {
  let count = 0

  while (str[str.length - count - 1] === ESCAPE) {
    count ++
  }

  return count % 2 === 1
}

// Read a line the way git does: when `stripLineEnd` is set (an unsplit array
//   or object pattern), drop any trailing blank lines along with the LF
//   before each and at most one CR at the end of the line; then trim trailing
//   spaces in the same backward pass. Git trims spaces only, and a space
//   escaped by an odd run of backslashes stays, unescaped, as the last one.
// Scanned from the end: a regular expression can only try each start in
//   turn, which is quadratic over a long run of spaces or backslashes.
// 'a  ' -> 'a';  'a\ ' -> 'a ';  'a\\ ' -> 'a\\';  'a\t' -> 'a\t'
// 'a\r\n' -> 'a';  'a\r\r' -> 'a\r';  'a\n\r' -> 'a'
const trimEnd = (body, stripLineEnd) => {
  let lineEnd = body.length
  let end

  for (;;) {
    if (stripLineEnd && body[lineEnd - 1] === '\r') {
      lineEnd --
    }

    end = lineEnd

    while (body[end - 1] === SPACE) {
      end --
    }

    if (!stripLineEnd || body[end - 1] !== '\n') {
      break
    }

    lineEnd = end - 1
  }

  if (end === lineEnd) {
    return body.slice(0, lineEnd)
  }

  let backslashes = 0

  while (body[end - backslashes - 1] === ESCAPE) {
    backslashes ++
  }

  return backslashes % 2
    ? body.slice(0, end - 1) + SPACE
    : body.slice(0, end)
}

const createRule = (
  pattern,
  mark,
  ignoreCase,
  stripLineEnd,
  stripBOM
) => {
  // Git drops a BOM before it reads the first line, so before anything else.
  let body = stripBOM && pattern[0] === BOM
    ? pattern.slice(1)
    : pattern

  // > A line starting with # serves as a comment.
  if (body[0] === '#') {
    return
  }

  let negative = false

  // > An optional prefix "!" which negates the pattern;
  if (body[0] === '!') {
    negative = true
    body = body.slice(1)
  }

  // Normalize the body before checking which slashes anchor the pattern.
  //   Otherwise `bar/ ` is mistaken for a pattern containing an inner slash.
  //   A line from `splitPattern` has already lost its line ending, so only a
  //   trailing space remains to trim there.
  const last = body[body.length - 1]

  if (
    last === SPACE
    || stripLineEnd && (last === '\r' || last === '\n')
  ) {
    body = trimEnd(body, stripLineEnd)
  }

  // > A blank line matches no files, so it can serve as a separator for
  // >   readability.
  // Nor does a lone "!", a pattern ending on an unpaired backslash, or
  //   anything else left empty here: an empty pattern would compile to a
  //   regex matching every path.
  if (!body || hasTrailingBackslash(body)) {
    return
  }

  body = body
  // > Put a backslash ("\") in front of the first "!" for patterns that
  // >   begin with a literal "!", for example, `"\!important!.txt"`.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, '!')
  // > Put a backslash ("\") in front of the first hash for patterns that
  // >   begin with a hash.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, '#')

  const regexPrefix = makeRegexPrefix(body)

  return new IgnoreRule(
    pattern,
    mark,
    body,
    ignoreCase,
    negative,
    regexPrefix
  )
}

class RuleManager {
  constructor (ignoreCase) {
    this._ignoreCase = ignoreCase
    this._rules = []

    // How many of the rules git would tag `EXC_FLAG_NODIR`.
    //
    // The scan uses it to decide, once for the whole set, whether handing
    //   those rules the basename is worth what it costs the others. The
    //   shortcut saves a full-path scan on every rule it applies to and costs
    //   a check on every rule it does not, so a set where almost nothing is
    //   basename-only comes out behind -- a 955 pattern set with 44 of them
    //   measured 19% slower with the shortcut always on.
    //
    // Deciding this by measurement rather than by meaning is safe: a
    //   basename-only pattern gives the very same answer against the whole
    //   path, it just takes longer to say so. The choice can only change how
    //   fast the scan runs, never what it returns.
    this._basenameCount = 0
  }

  _add (pattern, index) {
    // #32
    if (pattern && pattern[KEY_IGNORE]) {
      this._rules = this._rules.concat(pattern._rules._rules)
      this._basenameCount += pattern._rules._basenameCount
      this._added = true
      return
    }

    const isStr = isString(pattern)
    const raw = isStr
      ? pattern
      : pattern.pattern

    const rule = checkPattern(raw)
      && createRule(
        raw,
        isStr ? UNDEFINED : pattern.mark,
        this._ignoreCase,
        !this._split,
        this._stripBOM && !index
      )

    if (rule) {
      this._added = true
      this._rules.push(rule)

      // Deliberately not `rule._basenameOnly`: reading that would materialise
      //   the rule's own copy, and the whole point of leaving it lazy is that
      //   a rule which is compiled and never matched never pays for it.
      if (matchesBasename(rule.body)) {
        this._basenameCount ++
      }
    }
  }

  // @param {Array<string> | string | Ignore} pattern
  add (pattern) {
    this._added = false
    this._split = isString(pattern)
    this._stripBOM = !this._split || pattern[0] === BOM

    makeArray(
      this._split
        ? splitPattern(pattern)
        : pattern
    ).forEach(this._add, this)

    if (this._added) {
      this._literalRules = UNDEFINED
    }

    return this._added
  }

  // Match the literal 'abc/' for `checkIgnore`, last rule wins. Only a rule
  //   ending in a wildcard can match it (see `checkSourceOf`), so the rest
  //   are left out once, rather than tested or compiled for every path.
  testLiteral (path) {
    const rules = this._literalRules || (
      this._literalRules = this._rules.filter(
        ({body}) => body[body.length - (
          body[body.length - 1] === SLASH ? 2 : 1
        )] === '*'
      )
    )

    let ignored = false
    let unignored = false
    let matchedRule

    for (let index = rules.length - 1; index >= 0; index --) {
      const rule = rules[index]

      if (rule.checkRegex.test(path)) {
        ignored = !rule.negative
        unignored = rule.negative
        matchedRule = rule.negative
          ? UNDEFINED
          : rule
        break
      }
    }

    const ret = {
      ignored,
      unignored
    }

    if (matchedRule) {
      ret.rule = matchedRule
    }

    return ret
  }

  // Test one single path without recursively checking parent directories
  //
  // - mode `string` either `MODE_IGNORE` or `MODE_CHECK_IGNORE`

  // @returns {TestResult}
  test (path, mode) {
    // Most of a .gitignore is patterns with no slash in them, and running
    //   those against the whole path makes the regular expression engine walk
    //   every directory name on the way to the only segment that could match.
    //   Handing them the basename instead is what git does, and it is where
    //   the time in a directory walk goes: the rule scan was two thirds of it.
    const rules = this._rules
    const {length} = rules

    const shortcut = this._basenameCount * 2 >= length

    const basename = shortcut
      ? basenameOf(path)
      : path

    // The last rule to match decides, as in git, and it is the rule
    //   `git check-ignore -v` reports, so the scan runs from the end and stops
    //   at the first match.
    // A plain loop rather than `forEach`, so that `path`, `basename` and
    //   `shortcut` are locals. As a callback they became closure variables,
    //   and reaching for one of those once per rule cost 10% of a scan over a
    //   large rule set -- more than the shortcut they were there to serve.
    for (let index = length - 1; index >= 0; index --) {
      const rule = rules[index]

      if (rule[mode].test(
        shortcut && rule._basenameOnly
          ? basename
          : path
      )) {
        const {negative} = rule

        const ret = {
          ignored: !negative,
          unignored: negative
        }

        if (!negative) {
          ret.rule = rule
        }

        return ret
      }
    }

    return {
      ignored: false,
      unignored: false
    }
  }
}

const throwError = (message, Ctor) => {
  throw new Ctor(message)
}

const checkPath = (path, originalPath, doThrow) => {
  if (!isString(path)) {
    return doThrow(
      `path must be a string, but got \`${originalPath}\``,
      TypeError
    )
  }

  // We don't know if we should ignore EMPTY, so throw
  if (!path) {
    return doThrow(`path must not be empty`, TypeError)
  }

  // Check if it is a relative path
  if (checkPath.isNotRelative(path)) {
    const r = '`path.relative()`d'
    return doThrow(
      `path should be a ${r} string, but got "${originalPath}"`,
      RangeError
    )
  }

  return true
}

// > pathname should be a `path.relative()`d one
//
// The same thing `REGEX_TEST_INVALID_PATH` says, spelled out: a path is not
//   relative if it begins with a separator, or with `./` or `../`, or is
//   nothing but `.` or `..`. Every match is decided by the first three
//   characters, and this runs on every path handed to the library -- where it
//   was 55% of a cached lookup, more than the cache lookup itself.
const isNotRelative = path => {
  const first = path.charCodeAt(0)

  if (first === SLASH_CODE) {
    return true
  }

  if (first !== DOT_CODE) {
    return false
  }

  // '.'
  if (path.length === 1) {
    return true
  }

  const second = path.charCodeAt(1)

  // './'
  if (second === SLASH_CODE) {
    return true
  }

  if (second !== DOT_CODE) {
    return false
  }

  // '..' or '../'
  return path.length === 2 || path.charCodeAt(2) === SLASH_CODE
}

checkPath.isNotRelative = isNotRelative

// On windows, the following function will be replaced
/* istanbul ignore next */
checkPath.convert = p => p


const convertPath = target =>
  isString(target) && checkPath.convert(target)


class Ignore {
  constructor ({
    ignorecase = true,
    ignoreCase = ignorecase,
    allowRelativePaths = false
  } = {}) {
    define(this, KEY_IGNORE, true)

    this._rules = new RuleManager(ignoreCase)
    this._strictPathCheck = !allowRelativePaths
    this._initCache()
  }

  _initCache () {
    // A cache for the result of `.ignores()`
    this._ignoreCache = Object.create(null)

    // A cache for the result of `.test()`
    this._testCache = Object.create(null)
  }

  add (pattern) {
    if (this._rules.add(pattern)) {
      // Some rules have just added to the ignore,
      //   making the behavior changed,
      //   so we need to re-initialize the result cache
      this._initCache()
    }

    return this
  }

  // legacy
  addPattern (pattern) {
    return this.add(pattern)
  }

  // @returns {TestResult}
  _test (originalPath, cache, path) {
    checkPath(
      path,
      originalPath,
      this._strictPathCheck
        ? throwError
        : RETURN_FALSE
    )

    return path
      ? this._t(path, cache)
      : {
        ignored: false,
        unignored: false
      }
  }

  checkIgnore (target) {
    // A Windows path is converted first, so that a directory given with a
    //   trailing separator, `\` or `/`, is told the same way
    const path = convertPath(target)

    // If the path does not end with a slash, `.ignores()` is much equivalent
    //   to `git check-ignore`
    if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) {
      return this._test(target, this._testCache, path)
    }

    // Like `git check-ignore`: a directory excluded by itself or by an
    //   ancestor settles it, and only then is the literal 'abc/' matched
    //   against the rules (see `checkSourceOf`).
    const dir = this._t(path, this._testCache)

    if (dir.ignored) {
      return dir
    }

    const literal = this._rules.testLiteral(path)

    return literal.ignored || literal.unignored
      ? literal
      : dir
  }

  _t (
    // The path to be tested
    path,

    // The cache for the result of a certain checking
    cache
  ) {
    // Every cached result is an object, so one read both tells a hit and
    //   fetches it, where `in` and then a read hashed the path twice.
    const cached = cache[path]

    if (cached) {
      return cached
    }

    const parentPath = parentOf(path)

    // If the path contains a parent directory, check the parent first
    const parent = parentPath
      ? this._t(parentPath, cache)
      : UNDEFINED

    return cache[path] = parent && parent.ignored
      // > It is not possible to re-include a file if a parent directory of
      // >   that file is excluded.
      ? parent
      : this._rules.test(path, MODE_IGNORE)
  }

  ignores (path) {
    return this._test(path, this._ignoreCache, convertPath(path)).ignored
  }

  createFilter () {
    return path => !this.ignores(path)
  }

  filter (paths) {
    return makeArray(paths).filter(this.createFilter())
  }

  // @returns {TestResult}
  test (path) {
    return this._test(path, this._testCache, convertPath(path))
  }
}

const factory = options => new Ignore(options)

const isPathValid = path =>
  checkPath(convertPath(path), path, RETURN_FALSE)

/* istanbul ignore next */
const setupWindows = () => {
  /* eslint no-control-regex: "off" */
  const makePosix = str => /^\\\\\?\\/.test(str)
  || /["<>|\u0000-\u001F]+/u.test(str)
    ? str
    : str.replace(/\\/g, '/')

  checkPath.convert = makePosix

  // 'C:\\foo'     <- 'C:\\foo' has been converted to 'C:/'
  // 'd:\\foo'
  const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i
  checkPath.isNotRelative = path =>
    REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path)
    || isNotRelative(path)
}


// Windows
// --------------------------------------------------------------
/* istanbul ignore next */
if (
  // Detect `process` so that it can run in browsers.
  typeof process !== 'undefined'
  && process.platform === 'win32'
) {
  setupWindows()
}

// COMMONJS_EXPORTS ////////////////////////////////////////////////////////////

module.exports = factory

// Although it is an anti-pattern,
//   it is still widely misused by a lot of libraries in github
// Ref: https://github.com/search?q=ignore.default%28%29&type=code
factory.default = factory

module.exports.isPathValid = isPathValid

// For testing purposes
define(module.exports, Symbol.for('setupWindows'), setupWindows)


/***/ }),

/***/ 70807:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   DN: () => (/* binding */ addTo),
/* harmony export */   fK: () => (/* binding */ fact),
/* harmony export */   lN: () => (/* binding */ keyedFact)
/* harmony export */ });
function fact(compute) {
    const answers = new Map();
    return subject => {
        const known = answers.get(subject);
        if (known !== undefined || answers.has(subject))
            return known;
        const answer = compute(subject);
        answers.set(subject, answer);
        return answer;
    };
}
function keyedFact(compute) {
    const answersOf = fact(() => new Map());
    return (subject, key) => {
        const answers = answersOf(subject);
        if (!answers.has(key))
            answers.set(key, compute(subject, key));
        return answers.get(key);
    };
}
function addTo(groups, key, item) {
    const group = groups.get(key);
    if (group)
        group.push(item);
    else
        groups.set(key, [item]);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        addTo(groups, keyOf(item), item);
    return groups;
}


/***/ }),

/***/ 3752:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PX: () => (/* binding */ isImported),
/* harmony export */   d6: () => (/* binding */ areaOf),
/* harmony export */   px: () => (/* binding */ isInWebapp)
/* harmony export */ });
const TEST_FOLDER = /^(test|tests|__tests__)\//;
function areaOf({ folders }, path) {
    if (TEST_FOLDER.test(path))
        return 'test';
    const containing = ['srv', 'db', 'app'].filter(area => folders[area] === '.' || path.startsWith(`${folders[area]}/`));
    return containing.sort((a, b) => folders[b].length - folders[a].length)[0] ?? 'other';
}
function isImported({ folders }, path) {
    return path.startsWith(`${folders.srv}/external/`);
}
const isInWebapp = (path) => path.includes('/webapp/');


/***/ }),

/***/ 33722:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rH: () => (/* binding */ removeOutputs),
  hB: () => (/* binding */ writeDataFiles),
  u5: () => (/* binding */ writeReport)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/report/rule-book.js
var rule_book = __webpack_require__(20641);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/report/json.js

function renderJson(review) {
    const { mode, base, head, counts, files, skipped, capVersion, profile, notes, gate } = review;
    const document = {
        version: 1,
        mode,
        base,
        head,
        counts,
        files,
        skipped,
        findings: review.findings.map(fieldsOf),
        suppressed: review.suppressed.map(finding => {
            const { reason, by, added } = finding;
            return { ...fieldsOf(finding), reason, suppressedBy: by, suppressionAdded: added };
        }),
        capVersion,
        profile,
        blocking: gate.blocking.length,
        notes
    };
    return `${JSON.stringify(document, undefined, 2)}\n`;
}
function fieldsOf(finding) {
    const { rule, path, line, endLine, symbol, message, evidence, status, flow } = finding;
    return {
        rule: rule.id,
        severity: rule.severity,
        category: rule.category,
        path,
        line,
        endLine,
        symbol,
        message,
        evidence: evidence.code,
        evidenceNote: evidence.note,
        reference: rule.reference,
        fix: (0,rule_book/* fixOf */.BW)(finding)?.code,
        status,
        flow: flow?.map(({ name, path, line, endLine }) => ({ name, path, line, endLine }))
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/report/plain-text.js
var plain_text = __webpack_require__(86397);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/rules/categories.js
var categories = __webpack_require__(31924);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/report/sarif.js




const LEVELS = { critical: 'error', high: 'error', medium: 'warning', low: 'note' };
const BASELINE_STATES = { new: 'new', existing: 'unchanged' };
const SECURITY_SEVERITY = '9.5';
const LONGEST_DESCRIPTION = 1024;
const MOST_RESULTS = 25_000;
function renderSarif({ findings, prefix }) {
    const reported = findings.slice(0, MOST_RESULTS);
    const rules = reported.length > 0 ? [...new Set(reported.map(finding => finding.rule))] : securityRules();
    const { version } = JSON.parse((0,rule_book/* readShipped */.yg)('package.json'));
    const run = {
        tool: { driver: { name: 'cap-review', semanticVersion: version, rules: rules.map(descriptorOf) } },
        results: reported.map(finding => resultOf(finding, rules.indexOf(finding.rule), prefix))
    };
    const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
    return `${JSON.stringify(log, undefined, 2)}\n`;
}
function securityRules() {
    const { page, category } = categories/* BOOKS */.hs.security;
    return (0,rule_book/* rulesOnPage */.oG)(page).map(rule => ({ ...rule, category, severity: categories/* CATEGORIES */.R6[category] }));
}
function descriptorOf(rule) {
    const { title, summary, markdown, capire } = (0,rule_book/* entryOf */.Ms)(rule);
    const isSecurity = rule.category === 'Security';
    return {
        id: rule.id,
        name: rule.slug,
        shortDescription: { text: title },
        fullDescription: {
            text: summary.length > LONGEST_DESCRIPTION ? `${summary.slice(0, LONGEST_DESCRIPTION - 1)}…` : summary
        },
        help: { text: markdown, markdown },
        helpUri: capire.url,
        defaultConfiguration: { level: LEVELS[rule.severity] },
        properties: {
            tags: [rule.category.toLowerCase()],
            ...(isSecurity && { 'security-severity': SECURITY_SEVERITY })
        }
    };
}
function resultOf(finding, ruleIndex, prefix) {
    const { rule, message, symbol, flow, status } = finding;
    return {
        ruleId: rule.id,
        ruleIndex,
        level: LEVELS[rule.severity],
        message: messageOf(message),
        locations: [{ physicalLocation: physicalLocationOf(finding, prefix), logicalLocations: [{ name: symbol }] }],
        codeFlows: flow?.length ? [codeFlowOf(finding, flow, prefix)] : undefined,
        baselineState: status && BASELINE_STATES[status]
    };
}
function codeFlowOf(finding, flow, prefix) {
    const last = flow.at(-1);
    const arrives = last?.path === finding.path && last.line === finding.line && flow.length > 1;
    const steps = arrives ? flow : [...flow, { ...finding, name: finding.symbol }];
    const locations = steps.map(step => ({
        location: { physicalLocation: physicalLocationOf(step, prefix), message: messageOf(step.name) }
    }));
    return { threadFlows: [{ locations }] };
}
function messageOf(text) {
    return { text: (0,plain_text/* oneLine */.TN)(text).replaceAll('](', '] (') };
}
function physicalLocationOf({ path, line, endLine, endColumn }, prefix) {
    return {
        artifactLocation: { uri: (0,plain_text/* encodePath */.O0)(external_node_path_.posix.join(prefix, path)) },
        region: { startLine: line, startColumn: 1, endLine: Math.max(line, endLine), endColumn }
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/review-error.js
var review_error = __webpack_require__(58935);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/working-folder.js
var working_folder = __webpack_require__(22938);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/outputs.js







const PROJECT_FILE = /\.([cm]?[jt]s|cds|ya?ml)$|(^|[\\/])(package(-lock)?|\.cdsrc|xs-security)\.json$/;
function removeOutputs(outputs) {
    const files = filesOf(outputs);
    checkOutputs(files);
    for (const file of files) {
        try {
            remove(file);
        }
        catch {
        }
    }
}
async function writeReport(request, review) {
    const { renderReport } = await __webpack_require__.e(/* import() */ 598).then(__webpack_require__.bind(__webpack_require__, 75598));
    const file = (0,external_node_path_.resolve)(request.root, plain_text/* REPORT_FILE */.Uq);
    const text = renderReport(review, request.links);
    try {
        replace(file, text);
        return file;
    }
    catch (error) {
        throw new review_error/* ReviewError */.ZA(`Failed to write ${plain_text/* REPORT_FILE */.Uq}: ${causeOf(error, file)}. Aborting.`, { cause: error });
    }
}
function writeDataFiles({ root, jsonFile, sarifFile }, review) {
    if (jsonFile !== undefined)
        writeDataFile((0,external_node_path_.resolve)(root, jsonFile), renderJson(review));
    if (sarifFile !== undefined)
        writeDataFile((0,external_node_path_.resolve)(root, sarifFile), renderSarif(review));
}
function writeDataFile(file, text) {
    try {
        replace(file, text);
    }
    catch (error) {
        throw new review_error/* ReviewError */.ZA(`Failed to write ${(0,external_node_path_.basename)(file)}: ${causeOf(error, file)}. Name a file that can be written.`);
    }
}
function causeOf(error, file) {
    return (0,review_error/* messageOf */.bD)(error).replaceAll(file, () => (0,external_node_path_.basename)(file));
}
function filesOf({ root, jsonFile, sarifFile }) {
    return [plain_text/* REPORT_FILE */.Uq, jsonFile, sarifFile].flatMap(file => (file === undefined ? [] : (0,external_node_path_.resolve)(root, file)));
}
function checkOutputs(files) {
    const taken = files.find((file, index) => PROJECT_FILE.test(file) || files.indexOf(file) < index);
    if (taken === undefined)
        return;
    throw new review_error/* ReviewError */.ZA(`Will not write results to ${(0,external_node_path_.basename)(taken)}: the name is that of a source file or of another output. Choose one such as review.json.`);
}
function replace(file, text) {
    remove(file);
    makeFolder((0,external_node_path_.dirname)(file));
    (0,external_node_fs_.writeFileSync)(file, text, { flag: isStream(file) ? 'w' : 'wx' });
}
function makeFolder(folder) {
    if ((0,external_node_fs_.existsSync)(folder) || folder === (0,external_node_path_.dirname)(folder))
        return;
    makeFolder((0,external_node_path_.dirname)(folder));
    try {
        (0,external_node_fs_.mkdirSync)(folder);
    }
    catch (error) {
        const anotherReviewMadeIt = (0,external_node_fs_.existsSync)(folder);
        if (!anotherReviewMadeIt)
            throw error;
    }
}
function remove(file) {
    if ((0,working_folder/* statsAt */.Ze)(file) && !isStream(file))
        (0,external_node_fs_.rmSync)(file);
}
function isStream(file) {
    return /^\/dev\/(null|stdout|stderr|fd\/\d+)$/.test(file) || (0,working_folder/* statsAt */.Ze)(file)?.isFIFO() === true;
}


/***/ }),

/***/ 20641:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BW: () => (/* binding */ fixOf),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   oG: () => (/* binding */ rulesOnPage),
/* harmony export */   yg: () => (/* binding */ readShipped)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _analysis_fact_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70807);
/* harmony import */ var _package_root_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89991);
/* harmony import */ var _review_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58935);





const TITLE_AND_SUMMARY = /^\*\*[A-Z0-9]+-\d+: (.+)\*\* \(\w+\)\n\n((?:.+\n)+)/;
const SLUG_AND_ID = /^## ([a-z\d-]+)\n\n\*\*([A-Z0-9]+-\d+): /gm;
const FIX = /^\*\*Good \(suggested fix\)\*\*\n\n(`{3,})(\w*)\n([^]*?)\n\1$/m;
const CAPIRE = /^Capire: \[(.+?)\]\((\S+?)\)/m;
const pages = new Map();
function readShipped(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(_package_root_js__WEBPACK_IMPORTED_MODULE_2__/* .PACKAGE_ROOT */ .Y, path), 'utf8').replaceAll('\r\n', '\n');
    }
    catch (error) {
        throw new _review_error_js__WEBPACK_IMPORTED_MODULE_3__/* .ReviewError */ .ZA(`cap-review cannot read its own ${path}: ${(0,_review_error_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. Install it again.`);
    }
}
const entryOf = (0,_analysis_fact_js__WEBPACK_IMPORTED_MODULE_4__/* .fact */ .fK)((rule) => {
    const markdown = sectionOf(rule);
    const [, title, summary] = TITLE_AND_SUMMARY.exec(markdown) ?? [];
    const [, capireTitle, url] = CAPIRE.exec(markdown) ?? [];
    if (!title || !summary || !capireTitle || !url) {
        throw new _review_error_js__WEBPACK_IMPORTED_MODULE_3__/* .ReviewError */ .ZA(`Rule ${rule.id} has no complete section at ${rule.reference}. Install cap-review again.`);
    }
    const [, , language = '', code] = FIX.exec(markdown) ?? [];
    return {
        title,
        summary: summary.trim().replaceAll('\n', ' '),
        markdown,
        fix: code === undefined ? undefined : { language, code },
        capire: { title: capireTitle, url }
    };
});
function pageAt(path) {
    const page = pages.get(path) ?? readShipped(path);
    pages.set(path, page);
    return page;
}
function sectionOf({ reference, slug }) {
    const [, rest = ''] = pageAt(reference.slice(0, reference.indexOf('#'))).split(`\n## ${slug}\n`);
    return rest.split('\n## ', 1).join('').trim();
}
function rulesOnPage(page) {
    const path = `references/${page}`;
    return [...pageAt(path).matchAll(SLUG_AND_ID)].map(([, slug = '', id = '']) => ({
        id,
        slug,
        reference: `${path}#${slug}`
    }));
}
function fixOf({ rule, fix }) {
    const general = entryOf(rule).fix;
    return fix ? { language: general?.language ?? '', code: fix } : general;
}


/***/ }),

/***/ 44338:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  review: () => (/* binding */ review),
  reviewNothing: () => (/* binding */ reviewNothing)
});

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/rules/categories.js
var categories = __webpack_require__(31924);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/findings/gate.js

function gate(findings, { failOn, onlyNew }) {
    const severities = failOn === 'none' ? [] : categories/* SEVERITIES */.oC.slice(0, categories/* SEVERITIES */.oC.indexOf(failOn) + 1);
    const counted = onlyNew ? findings.filter(finding => finding.status !== 'existing') : findings;
    return { failOn, onlyNew, blocking: counted.filter(finding => severities.includes(finding.rule.severity)) };
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/outputs.js + 2 modules
var src_outputs = __webpack_require__(33722);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/fact.js
var fact = __webpack_require__(70807);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/redaction/shapes.js
var shapes = __webpack_require__(69296);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/redaction/span.js
var span = __webpack_require__(36638);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/redaction/tokens.js

const SPACE = /\s+/y;
const WORD = /[\w$\u00a1-\u1fff\u3001-\ufefe]+/y;
const SIGN = /[=!]==?|=>|(?:\|\||\?\?|&&|\+)=?|\?\.|[^]/y;
const REGEX = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,500}\//y;
const BEFORE_REGEX = /^(?:[(,=:[!?;{]|=>|&&|\|\||return)$/;
const OPENERS = new Set(['(', '[', '{', '${']);
const CLOSERS = new Set([')', ']', '}']);
const isSign = (token, ...signs) => token?.type === 'sign' && signs.includes(token.text);
const isCloser = (token) => token.type === 'sign' && CLOSERS.has(token.text);
function lex(text, language) {
    const tokens = [];
    const comments = [];
    const open = [];
    let position = 0;
    let startsLine = true;
    function add(type, start, end) {
        const token = { type, start, end, text: text.slice(start, end), startsLine, closer: undefined };
        tokens.push(token);
        startsLine = false;
        position = end;
        if (type === 'sign' && OPENERS.has(token.text))
            open.push(token);
    }
    function readComment() {
        const end = text[position + 1] === '/' ? (0,span/* endOfLine */.vT)(text, position) : endOfBlockComment(text, position);
        const previous = comments.at(-1);
        if (previous && previous.end + (0,span/* matchAt */.pF)(SPACE, text, previous.end).length === position)
            previous.end = end;
        else
            comments.push({ start: position, end });
        position = end;
    }
    function readString(quote, start) {
        add('string', start, language === 'cds' ? endOfCdsString(text, start, quote) : endOfString(text, start, quote));
        if (text.startsWith('${', position))
            add('sign', position, position + 2);
        else if (text.startsWith(quote, position))
            position += quote.length;
    }
    function readCloser() {
        const opener = open.pop();
        if (opener)
            opener.closer = tokens.length;
        add('sign', position, position + 1);
        if (opener?.text === '${')
            readString('`', position);
    }
    function readWordOrSign() {
        const word = (0,span/* matchAt */.pF)(WORD, text, position);
        if (word)
            return add('word', position, position + word.length);
        const regex = text[position] === '/' && BEFORE_REGEX.test(tokens.at(-1)?.text ?? ';') && (0,span/* matchAt */.pF)(REGEX, text, position);
        if (regex)
            return add('string', position, position + regex.length);
        add('sign', position, position + (0,span/* matchAt */.pF)(SIGN, text, position).length);
    }
    while (position < text.length) {
        const char = text.charAt(position);
        const space = char <= ' ' || char > '~' ? (0,span/* matchAt */.pF)(SPACE, text, position) : '';
        if (space) {
            startsLine ||= space.includes('\n');
            position += space.length;
        }
        else if (text.startsWith('//', position) || text.startsWith('/*', position))
            readComment();
        else if (language === 'cds' && text.startsWith('```', position))
            readString('```', position + 3);
        else if (char === "'" || char === '"' || char === '`')
            readString(char, position + 1);
        else if (CLOSERS.has(char))
            readCloser();
        else
            readWordOrSign();
    }
    for (const opener of open)
        opener.closer = tokens.length;
    return { tokens, comments };
}
function endOfBlockComment(text, start) {
    const end = text.indexOf('*/', start + 2);
    return end < 0 ? text.length : end + 2;
}
function endOfString(text, start, quote) {
    for (let position = start; position < text.length; position++) {
        if (text[position] === '\\')
            position++;
        else if (text[position] === quote)
            return position;
        else if (quote === '`' ? text.startsWith('${', position) : text[position] === '\n')
            return position;
    }
    return text.length;
}
function endOfCdsString(text, start, quote) {
    for (let position = start; position < text.length; position++) {
        if (quote === "'" && text.startsWith("''", position))
            position++;
        else if (text.startsWith(quote, position))
            return position;
        else if (text[position] === '\n' && !quote.startsWith('`'))
            return position;
    }
    return text.length;
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/redaction/concatenations.js



function secretsInConcatenations(tokens) {
    return concatenationsIn(tokens).flatMap(splitSecrets);
}
function concatenationsIn(tokens) {
    const runs = [];
    tokens.forEach((token, index) => {
        const previous = tokens[index - 2];
        if (token.type !== 'string' || previous?.type !== 'string' || !isSign(tokens[index - 1], '+'))
            return;
        const run = runs.at(-1);
        if (run?.at(-1) === previous)
            run.push(token);
        else
            runs.push([previous, token]);
    });
    return runs;
}
function splitSecrets(strings) {
    let length = 0;
    const parts = strings.map(token => ({ token, start: length, end: (length += token.text.length) }));
    const whole = strings.map(token => token.text).join('');
    const random = (0,shapes/* unclassifiedWords */.sw)(whole).filter(({ start, end }) => !(0,shapes/* readsAsWords */.z8)(whole.slice(start, end)));
    return [...(0,shapes/* secretsByShape */.cr)(whole), ...random].flatMap(secret => {
        const [first, ...rest] = (0,span/* overlapping */.qq)(parts, secret);
        const last = rest.at(-1);
        if (!first || !last)
            return [];
        return {
            ...secret,
            start: first.token.start + secret.start - first.start,
            end: last.token.start + secret.end - last.start
        };
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/redaction/expressions.js


const COMPARISONS = ['==', '===', '!=', '!=='];
const CONTINUES_LINE = ['.', '?.', '+', '?', ':', '||', '??', '&&', '='];
const ENDS_VALUE = /^(?:function|class|const|let|var|if|throw|SELECT|INSERT|UPSERT|UPDATE|DELETE)$/;
const LOOKS_UP = /^(?:require|import|to|get|header|getHeader|has|env|getenv|split|replace|run|read|query|fetch|post)$/;
const ENCODING = /^(?:base64|base64url|hex|utf-?8|ascii|latin1|binary|sha\d+)$/i;
const NUMBER = /^\d\w\w/;
const FOLLOWS_STRING = /^(?:as|satisfies|in|not|null|and|or)$/;
const REST_OF_BROKEN_STRING = /\n[^'"]{0,5000}(?=['"][ \t]*(?:[,;)}\n]|$))/y;
const LONGEST_STRAY_VALUE = 500;
function isLiteral(token) {
    return token.type === 'string' || (token.type === 'word' && NUMBER.test(token.text));
}
function isCompared(tokens, index) {
    return isSign(tokens[index - 1], ...COMPARISONS) || isSign(tokens[index + 1], ...COMPARISONS);
}
function describesTheValue(tokens, index) {
    const [callee, before, token, after] = [-2, -1, 0, 1].map(offset => tokens[index + offset]);
    if (ENCODING.test(token?.text ?? '') || isCompared(tokens, index))
        return true;
    if (isSign(before, '{', ',') && isSign(after, ':'))
        return true;
    if (isSign(before, '[') && isSign(after, ']') && callee?.type === 'word')
        return true;
    return isSign(before, '(') && LOOKS_UP.test(callee?.text ?? '');
}
function endsValue(tokens, index) {
    const token = tokens[index];
    const previous = tokens[index - 1];
    if (token.type === 'word' && ENDS_VALUE.test(token.text))
        return true;
    if (!token.startsLine || isSign(token, ...CONTINUES_LINE) || token.text === 'default')
        return false;
    return (previous.type !== 'sign' || isCloser(previous)) && previous.text !== 'default';
}
function endOfLiteral(text, { type, end }, next) {
    if (type !== 'string')
        return end;
    if (text[end] === '\n')
        return end + (0,span/* matchAt */.pF)(REST_OF_BROKEN_STRING, text, end).length;
    const clings = next !== undefined && next.type !== 'sign' && next.start <= end + 2 && !next.startsLine;
    if (!clings || FOLLOWS_STRING.test(next.text))
        return end;
    return end + (0,span/* endOfLine */.vT)(text.slice(end, end + LONGEST_STRAY_VALUE), 0);
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/redaction/names.js
var names = __webpack_require__(6928);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/redaction/values.js




const BEFORE_OPERAND = [':', '=', ',', '?', '||', '??', '&&', '||=', '??=', '+='];
const ADDRESS_KEY = /^(?:destination|database|schema|host|hostname|path|url|user|username|name|kind|tenant)$/;
const KEYWORD = /^(?:true|false|null|undefined)$/;
const BARE_VALUE = /[^\s,;]+/y;
class Values {
    text;
    tokens;
    language;
    spans = [];
    aliases = new Map();
    seen;
    hiddenUntil = 0;
    constructor(text, tokens, language) {
        this.text = text;
        this.tokens = tokens;
        this.language = language;
        this.seen = new Uint8Array(tokens.length);
    }
    hideLiteral(index, kind) {
        const token = this.tokens[index];
        if (!token || !isLiteral(token) || (0,names/* isHarmless */.EW)(token.text, kind))
            return;
        this.spans.push({
            start: token.start,
            end: endOfLiteral(this.text, token, this.tokens[index + 1]),
            kind,
            values: [token.text]
        });
    }
    hideNeighbour(index, kind) {
        const token = this.tokens[index];
        if (token?.type !== 'string' || !isSign(this.tokens[index + 1], ',', ')', ']'))
            return this.hideExpression(index, kind);
        if (!(0,names/* isHarmless */.EW)(token.text, kind))
            this.spans.push({ start: token.start, end: token.end, kind, values: distinctive(token.text) });
    }
    hideConcatenation(first, kind) {
        if (this.tokens[first]?.type === 'string')
            this.hideExpression(first, kind);
    }
    hideDefault(first, kind) {
        for (let index = first; index < first + 60 && !isSign(this.tokens[index], ';', '}'); index++) {
            if (this.tokens[index]?.text === 'default')
                this.hideLiteral(index + 1, kind);
        }
    }
    hideExpression(first, kind) {
        this.hideLiteral(first, kind);
        let typeArguments = 0;
        for (let index = first; index < this.tokens.length; index = (this.tokens[index]?.closer ?? index) + 1) {
            const token = this.tokens[index];
            if (index > first && endsValue(this.tokens, index))
                return;
            if (isCloser(token) || isSign(token, ';') || (isSign(token, ',') && typeArguments === 0))
                return;
            if (isSign(token, '<') && /^[A-Z]/.test(this.tokens[index - 1]?.text ?? ''))
                typeArguments++;
            if (isSign(token, '>') && typeArguments > 0)
                typeArguments--;
            if (isSign(token, '=>'))
                return this.hideResult(index + 1, kind);
            if (isSign(token, '@'))
                return this.hideDefault(index, kind);
            if (isSign(token, '{', '[') && isSign(this.tokens[index - 1], ...BEFORE_OPERAND))
                this.hideObject(index, kind);
            else if (this.seen[index])
                return;
            else if (isSign(token, '(', '${'))
                this.hideArguments(index, kind);
            else if (isLiteral(token))
                this.hideOperand(index, kind);
            else if (token.type === 'word')
                this.noteWord(index, kind);
            this.seen[index] = 1;
        }
    }
    hideCall(opener, kind) {
        this.hideArguments(opener, kind);
        const closer = this.tokens[opener]?.closer ?? opener;
        const body = isSign(this.tokens[closer + 1], ':') ? closer + 3 : closer + 1;
        if (isSign(this.tokens[body], '{'))
            this.hideResult(body, kind);
    }
    hideResult(body, kind) {
        const returnsAtOnce = isSign(this.tokens[body], '{') && this.tokens[body + 1]?.text === 'return';
        this.hideLiteral(returnsAtOnce ? body + 2 : body, kind);
    }
    hideArguments(opener, kind) {
        if (this.seen[opener])
            return;
        const end = this.tokens[opener]?.closer ?? opener;
        for (let index = opener; index < end; index++) {
            const token = this.tokens[index];
            const isFunctionBody = isSign(token, '{') && isSign(this.tokens[index - 1], '=>', ')');
            if (isFunctionBody)
                index = token.closer ?? index;
            else
                this.seen[index] = 1;
            if (token.type !== 'string' || (0,names/* isHarmless */.EW)(token.text, kind) || describesTheValue(this.tokens, index))
                continue;
            this.spans.push({ start: token.start, end: token.end, kind, values: distinctive(token.text) });
        }
    }
    hideOperand(index, kind) {
        if (!isCompared(this.tokens, index))
            this.hideLiteral(index, kind);
    }
    noteWord(index, kind) {
        const { text, start } = this.tokens[index];
        const isWholeOperand = isSign(this.tokens[index - 1], '+', ...BEFORE_OPERAND) &&
            !isSign(this.tokens[index + 1], '.', '?.', '(', '[', '<');
        if (!isWholeOperand || KEYWORD.test(text))
            return;
        this.aliases.set(text, kind);
        if (this.language !== 'json' && !/^(?=.*\d).{6}/.test(text))
            return;
        if (start < (this.spans.at(-1)?.end ?? 0) || (0,names/* kindOfName */.f$)(text.replace(/\d{1,3}$/, '')))
            return;
        const value = (0,span/* matchAt */.pF)(BARE_VALUE, this.text, start).replace(/[)}\]]{1,8}$/, '');
        if (!(0,names/* isHarmless */.EW)(value, kind))
            this.spans.push({ start, end: start + value.length, kind, values: [value] });
    }
    hideObject(opener, kind) {
        const { start, closer = opener } = this.tokens[opener];
        if (start < this.hiddenUntil)
            return;
        const inner = this.tokens.slice(opener + 1, closer);
        const leaves = inner.filter((token, index) => token.type !== 'sign' && !isSign(inner[index + 1], ':'));
        const end = this.tokens[closer]?.end ?? this.text.length;
        this.hiddenUntil = end;
        if (leaves.every(leaf => (0,names/* isHarmless */.EW)(leaf.text, kind)))
            return;
        const mayBeSecret = inner.filter((token, index) => isLiteral(token) && !ADDRESS_KEY.test(inner[index - 2]?.text ?? ''));
        this.spans.push({ start, end, kind, values: mayBeSecret.flatMap(token => distinctive(token.text)) });
    }
}
function distinctive(value) {
    return /\d/.test(value) && /[a-z]/i.test(value) && value.length >= 8 && !/\s|^https?:|^\.?\//.test(value)
        ? [value]
        : [];
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/redaction/in-code.js




const GIVES_VALUE = [':', '=', '+=', '||=', '??=', '&&=', '||', '??'];
const LABEL_END = /(?:\b(?:Bearer|Basic) |[:=] ?)$/i;
const TYPE_NAMES = /^(?:string|object|undefined|function|number|boolean)$/;
const TAKES_NAMES = /^(?:on|before|after|columns)$/;
const LONGEST_NAME = 100;
function secretsInCode(text, tokens, language) {
    const values = new Values(text, tokens, language);
    tokens.forEach((token, index) => {
        if (token.type === 'sign')
            return;
        const kind = (0,names/* kindOfName */.f$)(token.text);
        const declaresAction = language === 'cds' && isSign(tokens[index + 1], '(');
        if (kind && !declaresAction)
            hideValueOfName(values, tokens, index, kind);
        else if (token.type === 'string')
            hideValueAfterLabel(values, tokens, index);
    });
    hideAliasedValues(values, tokens);
    return values.spans;
}
function hideValueOfName(values, tokens, name, kind) {
    const isWrapped = isSign(tokens[name + 1], ']', ')', '!') || (isSign(tokens[name + 1], '?') && isSign(tokens[name + 2], ':'));
    const after = isWrapped ? name + 2 : name + 1;
    const next = tokens[after];
    const isParameter = isSign(tokens[name + 1], ')') && isSign(next, ':');
    if (isWrapped && isSign(next, '{'))
        hideCases(values, tokens, name, kind);
    else if (isSign(next, ...GIVES_VALUE) && !isParameter)
        values.hideExpression(after + 1, kind);
    else if (isSign(next, ...COMPARISONS))
        hideCompared(values, tokens, after + 1, kind);
    else if (isSign(next, '(') && !isWrapped)
        values.hideCall(after, kind);
    else if (isSign(next, ',') && !isWrapped)
        hideValueAfterComma(values, tokens, name, kind);
    else if (next?.type === 'string' && !next.startsLine)
        values.hideLiteral(after, kind);
    else if (isSign(next, '@') || next?.type === 'word')
        values.hideDefault(after, kind);
    const start = startOfMemberChain(tokens, name);
    if (isSign(tokens[start - 1], ...COMPARISONS))
        hideCompared(values, tokens, start - 2, kind);
    if (tokens[name - 1]?.text === 'as' && tokens[name - 2]?.type === 'string')
        values.hideLiteral(name - 2, kind);
}
function hideCases(values, tokens, name, kind) {
    if (tokens[startOfMemberChain(tokens, name) - 2]?.text !== 'switch')
        return;
    const end = tokens[name + 2]?.closer ?? name;
    for (let index = name + 3; index < end; index = (tokens[index]?.closer ?? index) + 1) {
        if (tokens[index]?.text === 'case')
            hideCompared(values, tokens, index + 1, kind);
    }
}
function hideCompared(values, tokens, index, kind) {
    if (!TYPE_NAMES.test(tokens[index]?.text ?? ''))
        values.hideLiteral(index, kind);
}
function startOfMemberChain(tokens, name) {
    let start = name;
    while (name - start < 20 && isSign(tokens[start - 1], '.', '?.'))
        start -= 2;
    return start;
}
function hideValueAfterComma(values, tokens, name, kind) {
    const { type, text } = tokens[name];
    if (type === 'word') {
        if (isSign(tokens[name - 1], '(') && text === text.toUpperCase())
            values.hideLiteral(name + 2, kind);
        return;
    }
    if (text.length > LONGEST_NAME || TAKES_NAMES.test(tokens[name - 2]?.text ?? ''))
        return;
    if (tokens[name + 2]?.text.toLowerCase() === 'value' && isSign(tokens[name + 3], ':'))
        values.hideExpression(name + 4, kind);
    else if (!isSign(tokens[name - 1], ':') && !isSign(tokens[name + 3], ':'))
        values.hideNeighbour(name + 2, kind);
}
function hideValueAfterLabel(values, tokens, index) {
    if (!isSign(tokens[index + 1], '+', ',', '${'))
        return;
    const tail = tokens[index].text.slice(-LONGEST_NAME);
    const end = LABEL_END.exec(tail);
    if (!end)
        return;
    const kind = /^b/i.test(end[0]) ? 'authorization' : (0,names/* kindOfName */.f$)(tail.slice(0, end.index));
    if (kind)
        values.hideConcatenation(index + 2, kind);
}
function hideAliasedValues(values, tokens) {
    if (values.aliases.size === 0)
        return;
    tokens.forEach((token, index) => {
        const kind = token.type === 'word' ? values.aliases.get(token.text) : undefined;
        if (kind && isSign(tokens[index + 1], '='))
            values.hideConcatenation(index + 2, kind);
    });
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/redaction/in-prose.js
var in_prose = __webpack_require__(54683);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/redaction/known.js


const SHORTEST = 4;
const SHORTEST_UNMISTAKABLE = 6;
const DEFAULT_PASSWORD = /^(?:postgres|admin|root|user|test|dummy|initial|welcome)$/i;
const WORD_CHARACTER = /[\p{L}\p{N}_]/u;
const QUOTE = /['"`‘’“”]/;
function isUnmistakable(value) {
    if (value.length < SHORTEST_UNMISTAKABLE)
        return false;
    return value.length >= 16 || /[^\p{L}\s_./-]/u.test(value);
}
class KnownSecrets {
    kinds = new Map();
    lengthsByStart = new Map();
    add(value, kind) {
        if (value.length < SHORTEST || this.kinds.has(value) || (0,names/* isBareName */.oQ)(value) || DEFAULT_PASSWORD.test(value))
            return;
        this.kinds.set(value, kind);
        const start = value.slice(0, SHORTEST);
        if (!this.lengthsByStart.get(start)?.includes(value.length))
            (0,fact/* addTo */.DN)(this.lengthsByStart, start, value.length);
    }
    has(value) {
        return this.kinds.has(value);
    }
    quotedIn(text) {
        const spans = [];
        if (this.kinds.size === 0)
            return spans;
        for (let start = 0; start + SHORTEST <= text.length; start++) {
            let reached = start;
            for (const length of this.lengthsByStart.get(text.slice(start, start + SHORTEST)) ?? []) {
                const end = start + length;
                const kind = end <= text.length ? this.kinds.get(text.slice(start, end)) : undefined;
                if (kind === undefined || !standsAlone(text, start, end))
                    continue;
                spans.push({ start, end, kind });
                reached = Math.max(reached, end - SHORTEST);
            }
            start = reached;
        }
        return spans;
    }
}
function standsAlone(text, start, end) {
    if (isUnmistakable(text.slice(start, end)))
        return true;
    const around = [text.charAt(start - 1), text.charAt(end)];
    if (end - start < 8)
        return around.every(char => QUOTE.test(char));
    return !around.some(char => WORD_CHARACTER.test(char));
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/redaction/scan.js







const SHORTEST_WITH_SECRET = 5;
const WORDS = /[\p{L}\p{N}]{3,200}/gu;
function scanFile(path, text) {
    const language = languageOf(path);
    const { named, prose, isName } = language ? readCode(text, language) : readLines(text);
    const found = [...named, ...(0,shapes/* secretsByShape */.cr)(text)];
    const secrets = (0,span/* merged */.Zu)(found);
    const doubts = prose.flatMap(range => (0,shapes/* doubtsIn */.jv)(text, range, secrets));
    const unexplained = doubts.map(doubt => ({
        ...doubt,
        values: doubt.values?.filter(word => !isExpression(word) && !(isName(word) && (0,shapes/* readsAsWords */.z8)(word)))
    }));
    const values = [...found, ...unexplained].flatMap(({ values = [], kind }) => values.map(value => ({ value, kind })));
    const known = new KnownSecrets();
    for (const { value, kind } of values)
        known.add(value, kind);
    return { text, lineStarts: lineStartsOf(text), secrets, doubts: (0,span/* merged */.Zu)(doubts), values, known };
}
const isExpression = (word) => /[([]/.test(word) && (0,shapes/* readsAsWords */.z8)(word);
function languageOf(path) {
    if (/\.[cm]?[jt]sx?$/.test(path))
        return 'script';
    if (path.endsWith('.cds'))
        return 'cds';
    return path.endsWith('.json') ? 'json' : undefined;
}
function readCode(text, language) {
    const { tokens, comments } = lex(text, language);
    const strings = tokens.filter(token => token.type === 'string' && token.text.length >= SHORTEST_WITH_SECRET);
    const prose = [...strings, ...comments];
    const inProse = prose.flatMap(({ start, end }) => (0,span/* shifted */.wI)((0,in_prose/* secretsInProse */.S)(text.slice(start, end), 'lines'), start));
    const longNames = new Set(tokens.filter(token => token.type === 'word' && token.text.length >= 20).map(token => token.text));
    const named = [...secretsInCode(text, tokens, language), ...inProse, ...secretsInConcatenations(tokens)];
    return { named, prose, isName: word => longNames.has(word) };
}
function readLines(text) {
    const named = (0,in_prose/* secretsInProse */.S)(text, 'lines');
    return {
        named: [...named, ...(0,in_prose/* anchoredSecrets */.M)(text, (0,span/* merged */.Zu)(named))],
        prose: [{ start: 0, end: text.length }],
        isName: () => false
    };
}
function lineStartsOf(text) {
    const starts = [0];
    for (let end = text.indexOf('\n'); end >= 0 && end + 1 < text.length; end = text.indexOf('\n', end + 1))
        starts.push(end + 1);
    return starts;
}
function lineRange({ text, lineStarts }, number) {
    const start = lineStarts[number - 1] ?? text.length;
    return { start, end: (lineStarts[number] ?? (0,span/* endOfLine */.vT)(text, start) + 1) - 1 };
}
function secretsInSnippet(path, code) {
    const { secrets, doubts } = scanFile(path, code);
    return [...secrets, ...doubts];
}
function wordsOnlyInSecrets({ text, secrets, doubts, values }) {
    const words = new Set(values.flatMap(({ value }) => value.match(WORDS) ?? []));
    if (words.size === 0)
        return words;
    for (const [word] of (0,span/* matchesOf */.th)(WORDS, (0,span/* masked */.Iv)(text, [...secrets, ...doubts], () => ' ')))
        words.delete(word);
    return words;
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/redaction/evidence.js


const CONTEXT_LINES = 3;
const MOST_LINES = 10;
const LONGEST_LINE = 300;
const READ_PER_LINE = 20_000;
const STRICT_FILE = /(?:^|\/)(?:xs-security\.json|(?:manifest|mta)\.ya?ml|default-(?:services|env)\.json|\.env[^/]*)$|(?:^|\/)secrets\//i;
function evidenceOf(at, { file, shownPath, quotedIn }) {
    const pointer = { code: '', note: `No excerpt can be shown: see \`${shownPath}:${at.line}\`.` };
    if (!file)
        return pointer;
    const lines = windowOf(at, file.lineStarts.length).map(number => readLine(file, number, quotedIn));
    if (STRICT_FILE.test(at.path) && lines.some(line => line.holdsSecret))
        return { code: (0,span/* placeholder */.qf)(`excerpt of ${shownPath}`) };
    const kept = withoutContinuations(lines);
    const shown = kept.slice(kept.findIndex(hasText), kept.findLastIndex(hasText) + 1);
    const [first, last] = [shown[0], shown.at(-1)];
    if (!first || !last)
        return pointer;
    const dropped = lines.filter(line => line.text === undefined).map(line => line.number);
    return {
        code: shown.map(line => line.text).join('\n'),
        lines: { first: first.number, last: last.number },
        ...(dropped.length > 0 && { note: noteOnDropped(dropped) })
    };
}
function withoutContinuations(lines) {
    const kept = [];
    lines.forEach((line, index) => {
        const above = kept.at(-1);
        if (line.text === undefined)
            return;
        if (!above || !line.continuesSecret || lines[index - 1]?.text === undefined)
            kept.push({ ...line });
        else
            above.text += line.text.slice(line.text.indexOf(']') + 1);
    });
    return kept;
}
const hasText = (line) => Boolean(line.text?.trim());
function windowOf({ line, endLine }, lineCount) {
    const start = Math.min(line, lineCount);
    const own = Math.min(Math.max(endLine - line, 0) + 1, MOST_LINES);
    const spare = MOST_LINES - own;
    const before = Math.min(CONTEXT_LINES, Math.ceil(spare / 2), start - 1);
    const after = Math.min(CONTEXT_LINES, spare - before);
    const last = Math.min(start + own - 1 + after, lineCount);
    return Array.from({ length: last - (start - before) + 1 }, (_, index) => start - before + index);
}
function readLine(file, number, quotedIn) {
    const { start, end: lineEnd } = lineRange(file, number);
    const range = { start, end: Math.min(lineEnd, start + READ_PER_LINE) };
    const secrets = (0,span/* overlapping */.qq)(file.secrets, { start, end: range.end + 1 });
    const holdsSecret = secrets.length > 0;
    const continuesSecret = secrets.some(secret => secret.start < start);
    if ((0,span/* overlapping */.qq)(file.doubts, { start, end: lineEnd }).length > 0)
        return { number, holdsSecret, continuesSecret };
    const raw = file.text.slice(range.start, range.end);
    const own = (0,span/* shifted */.wI)(secrets, -start).map(span => ({ ...span, start: Math.max(span.start, 0) }));
    const spans = [...own, ...quotedIn(raw)];
    const text = shortened((0,span/* masked */.Iv)(raw, spans), range.end < lineEnd);
    return { number, text, holdsSecret: spans.length > 0, continuesSecret };
}
function shortened(line, goesOn) {
    if (line.length <= LONGEST_LINE && !goesOn)
        return line;
    return `${line.slice(0, LONGEST_LINE).replace(/\[[A-Z]*(?::[\w-]*)?$|[\ud800-\udbff]$/, '')} …`;
}
function noteOnDropped(numbers) {
    const subject = numbers.length === 1 ? `Line ${numbers[0]} is` : `Lines ${numbers.join(', ')} are`;
    return `${subject} dropped from the excerpt: something there looks like a secret.`;
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/kinds.js
var kinds = __webpack_require__(54525);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/redaction/elsewhere.js




const ENVIRONMENT_FILE = /(?:^|\/)\.env[^/]*$|\.(?:env|ya?ml|mtaext)$/;
const CODE_FILE = /\.(?:[cm]?[jt]s|cds|json)$/;
const LOCKFILE = /(?:^|\/)(?:package-lock\.json|pnpm-lock\.yaml)$/;
const LONGEST_FILE = 200_000;
const GIVEN_A_LITERAL = new RegExp(`${names/* SECRET_NAMES */.AS.source}['"\\]]{0,2} ?(?:[:=,]|\\|\\||\\?\\?) ?['"\`]`, 'gi');
const DISTINCTIVE = /^(?=.*\d)(?=.*\p{L})(?!https?:|\.?\/)\S{8,}$/u;
function secretsElsewhere(files, quoted) {
    const candidates = (files.paths ?? []).filter(path => !quoted.has(path) && isWrittenByHand(path));
    return candidates.flatMap(path => {
        const text = files.text(path);
        if (text === undefined || !mayHoldSecret(path, text))
            return [];
        return scanFile(path, text).values.filter(({ value, kind }) => kind !== span/* UNCLASSIFIED */.zT && DISTINCTIVE.test(value));
    });
}
function isWrittenByHand(path) {
    return (CODE_FILE.test(path) || ENVIRONMENT_FILE.test(path)) && !LOCKFILE.test(path) && !(0,kinds/* isInExcludedFolder */.ie)(path);
}
function mayHoldSecret(path, text) {
    if (text.length > LONGEST_FILE)
        return false;
    return (0,span/* matchesOf */.th)(ENVIRONMENT_FILE.test(path) ? names/* SECRET_NAMES */.AS : GIVEN_A_LITERAL, text).length > 0;
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/redaction/text.js
var redaction_text = __webpack_require__(96621);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/redaction/redactor.js









const QUOTATION = /`[^`]*`|‘[^’]{0,500}’|“[^”]{0,500}”|"[^"]*"|(?<!\w)'[^']*'/g;
const FILE_NAME = /^[\p{L}_./-]{1,255}$|^[A-Z\d]{1,60}(?:_[A-Z\d]{1,60}){1,20}$|^[\w./-]{1,255}\.(?:[cm]?[jt]s|cds|json)$/u;
const hiddenWordsOf = (0,fact/* fact */.fK)(wordsOnlyInSecrets);
class Redactor {
    scanned = new Map();
    known = new KnownSecrets();
    knownInPaths = new KnownSecrets();
    shownPaths = new Map();
    excerpts = new Map();
    constructor(files, paths) {
        for (const path of new Set(paths)) {
            const text = files.text(path);
            if (text === undefined)
                continue;
            const file = scanFile(path, text);
            this.scanned.set(path, file);
            for (const { value, kind } of file.values) {
                if (!isSecretEverywhere(value, kind))
                    continue;
                this.known.add(value, kind);
                if (!FILE_NAME.test(value))
                    this.knownInPaths.add(value, kind);
            }
        }
        if (this.scanned.size === 0)
            return;
        for (const { value, kind } of secretsElsewhere(files, this.scanned))
            this.known.add(value, kind);
    }
    path(path) {
        const shown = this.shownPaths.get(path) ?? (0,span/* masked */.Iv)(path, [...(0,redaction_text/* secretsInPath */.Ac)(path), ...this.knownInPaths.quotedIn(path)]);
        this.shownPaths.set(path, shown);
        return shown;
    }
    place({ path, line, endLine }) {
        const file = this.scanned.get(path);
        const last = file && lineRange(file, endLine);
        return { path: this.path(path), line, endLine, endColumn: last ? last.end - last.start + 1 : 1 };
    }
    ref(ref) {
        return (0,redaction_text/* isCommitRef */.ZW)(ref) ? ref : this.path(ref);
    }
    sentence(text, path) {
        const quotedPieces = (0,span/* matchesOf */.th)(QUOTATION, text).flatMap(({ 0: quotation, index }) => [
            ...this.piecesIn(quotation, index, path),
            ...(0,span/* shifted */.wI)(this.namedIn(quotation.slice(1, -1), path), index + 1)
        ]);
        return (0,span/* masked */.Iv)(text, [...(0,redaction_text/* secretsInSentence */.qC)(text), ...this.quotedIn(text, path), ...quotedPieces]);
    }
    name(text, path) {
        const quoted = this.quotedIn(`\`${text}\``, path).map(span => ({
            ...span,
            start: span.start - 1,
            end: span.end - 1
        }));
        return (0,span/* masked */.Iv)(text, [...(0,redaction_text/* secretsInSentence */.qC)(text), ...quoted, ...this.namedIn(text, path)]);
    }
    comment(text, path) {
        const found = [...(0,in_prose/* secretsInProse */.S)(text, 'lines'), ...(0,redaction_text/* secretsInSentence */.qC)(text), ...(0,shapes/* unclassifiedWords */.sw)(text)];
        return (0,span/* masked */.Iv)(text, [...found, ...this.quotedIn(text, path)]);
    }
    snippet(code, path) {
        return (0,span/* masked */.Iv)(code, [...secretsInSnippet(path, code), ...this.quotedIn(code, path)]);
    }
    evidence(at) {
        const key = `${at.line}-${at.endLine}:${at.path}`;
        const evidence = this.excerpts.get(key) ??
            evidenceOf(at, {
                file: this.scanned.get(at.path),
                shownPath: this.path(at.path),
                quotedIn: text => this.quotedIn(text, at.path)
            });
        this.excerpts.set(key, evidence);
        return evidence;
    }
    quotedIn(text, path = '') {
        return [...(this.scanned.get(path)?.known.quotedIn(text) ?? []), ...this.known.quotedIn(text)];
    }
    namedIn(text, path = '') {
        const known = this.scanned.get(path)?.known;
        return known ? (0,in_prose/* secretsInProse */.S)(text, 'lines').filter(span => span.values?.some(value => known.has(value))) : [];
    }
    piecesIn(quotation, offset, path = '') {
        const file = this.scanned.get(path);
        if (!file || !quotation.match(WORDS)?.some(word => hiddenWordsOf(file).has(word)))
            return [];
        return [{ start: offset + 1, end: offset + quotation.length - 1, kind: 'secret' }];
    }
}
function isSecretEverywhere(value, kind) {
    return isUnmistakable(value) && !(kind === span/* UNCLASSIFIED */.zT && (0,shapes/* readsAsWords */.z8)(value));
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/redaction/redact.js


function redact(result, files) {
    const places = [...result.findings, ...result.suppressed].flatMap(finding => [finding, ...(finding.flow ?? [])]);
    const redactor = new Redactor(files, places.map(place => place.path));
    const findings = new Map(result.findings.map(finding => [finding, redactFinding(finding, redactor)]));
    const blocking = result.gate.blocking.map(finding => findings.get(finding) ?? redactFinding(finding, redactor));
    const content = {
        mode: result.mode,
        base: result.base && redactor.ref(result.base),
        head: result.head && redactor.ref(result.head),
        prefix: redactor.path(result.prefix),
        capVersion: result.capVersion && redactor.name(result.capVersion, 'package.json'),
        profile: result.profile,
        counts: countsOf(result.findings),
        gate: { failOn: result.gate.failOn, onlyNew: result.gate.onlyNew, blocking },
        findings: [...findings.values()],
        suppressed: result.suppressed.map(finding => ({
            ...redactFinding(finding, redactor),
            reason: redactor.comment(finding.reason, finding.path),
            by: finding.by,
            added: finding.added
        })),
        files: result.files.map(path => redactor.path(path)),
        skipped: result.skipped.map(({ path, reason }) => ({
            path: redactor.path(path),
            reason: redactor.sentence(reason)
        })),
        notes: result.notes.map(note => redactor.sentence(note))
    };
    return content;
}
function emptyReview({ skipped = [], ...scope }) {
    const gate = { failOn: 'none', onlyNew: false, blocking: [] };
    const nothing = { findings: [], suppressed: [], files: [], notes: [] };
    return redact({ ...scope, ...nothing, skipped, gate, profile: 'default' }, { text: () => undefined });
}
function redactFinding(finding, redactor) {
    const { rule, path, secretName, status } = finding;
    return {
        rule,
        ...redactor.place(finding),
        status,
        symbol: redactor.name(finding.symbol, path),
        message: redactor.sentence(finding.message, path),
        evidence: secretName === undefined
            ? redactor.evidence(finding)
            : { code: `${redactor.name(secretName, path)}: ${(0,span/* placeholder */.qf)('found-secret')}` },
        fix: finding.fix && redactor.snippet(finding.fix, path),
        flow: finding.flow?.map(step => ({ ...redactor.place(step), name: redactor.name(step.name, step.path) }))
    };
}
function countsOf(findings) {
    const counts = { critical: 0, high: 0, medium: 0, low: 0, total: findings.length };
    for (const { rule } of findings)
        counts[rule.severity]++;
    return counts;
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/report/plain-text.js
var plain_text = __webpack_require__(86397);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/report/summary.js


const ORDINARY_REF = /^[\p{L}\p{N}_./+~^-]+$/u;
const MARKUP_IN_REF = /(?<![\p{L}\p{N}_])_|www\./iu;
function renderSummary({ counts, files, skipped, mode, base, head }) {
    const lines = [
        '## CAP code review — summary',
        '',
        '| Severity | Count |',
        '|---|---|',
        ...categories/* SEVERITIES */.oC.map(severity => `| ${plain_text/* SEVERITY_NAMES */.tQ[severity]} | ${counts[severity]} |`),
        `| **Total** | ${counts.total} |`,
        '',
        `Report: ./${plain_text/* REPORT_FILE */.Uq} (${files.length} files analyzed, ${skipped.length} skipped)`,
        `Mode: ${plain_text/* MODE_NAMES */.Jc[mode]}`
    ];
    if (mode !== 'B')
        lines.push(refsLine(base ?? '', head ?? ''));
    return `${lines.join('\n')}\n`;
}
function refsLine(base, head) {
    const hasTildePair = `${base}${head}`.split('~').length > 2;
    const shown = (ref) => (isPlain(ref) && !hasTildePair ? ref : codeSpan((0,plain_text/* logSafe */.sN)(ref)));
    return `Base: ${shown(base)}   Head: ${shown(head)}`;
}
const isPlain = (ref) => ORDINARY_REF.test(ref) && !MARKUP_IN_REF.test(ref);
function codeSpan(text) {
    const longestRun = Math.max(0, ...(text.match(/`+/g) ?? []).map(run => run.length));
    const ticks = '`'.repeat(longestRun + 1);
    return longestRun > 0 ? `${ticks} ${text} ${ticks}` : `${ticks}${text}${ticks}`;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/review-error.js
var review_error = __webpack_require__(58935);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/git/clone.js
var git_clone = __webpack_require__(43488);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/git/locate.js
var locate = __webpack_require__(91887);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/paths.js
var source_paths = __webpack_require__(60442);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/working-folder.js
var working_folder = __webpack_require__(22938);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/git/git.js
var git = __webpack_require__(63105);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/source/git/uncommitted.js




const STATUS = ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=dirty'];
async function uncommittedPaths(root) {
    const output = await (0,git/* git */.$Y)(root, STATUS, { config: await filtersTurnedOff(root) });
    return (0,git/* fieldsOf */.Pf)(output).map(line => line.slice('XY '.length).replace(/\/$/, ''));
}
function withUncommitted(root, committed, paths) {
    const entries = new Map(committed.entries);
    for (const path of paths)
        entries.delete(path);
    for (const path of [...paths].sort()) {
        if ((0,source_paths/* foldersAround */.bQ)(path).some(folder => entries.has(folder)))
            continue;
        const entry = (0,working_folder/* entryAt */._f)(root, path) ?? submoduleAt(root, path);
        if (entry)
            entries.set(path, entry);
    }
    const isOnDisk = (path) => entries.get(path)?.kind === 'file' && (0,working_folder/* entryAt */._f)(root, path)?.kind === 'file';
    return {
        entries,
        load: wanted => committed.load(wanted.filter(path => !isOnDisk(path))),
        bytes: path => (isOnDisk(path) ? (0,working_folder/* readFile */.TA)(root, path) : committed.bytes(path))
    };
}
function submoduleAt(root, path) {
    return (0,working_folder/* statsAt */.Ze)((0,external_node_path_.join)(root, path, '.git')) && { path, kind: 'submodule' };
}
async function filtersTurnedOff(root) {
    const { stdout } = await (0,git/* tryGit */.Ii)(root, ['config', '-z', '--name-only', '--get-regexp', '^filter\\.']);
    const filters = new Set((0,git/* fieldsOf */.Pf)(stdout).map(key => key.slice(0, key.lastIndexOf('.'))));
    return [...filters].flatMap(filter => [
        [`${filter}.clean`, ''],
        [`${filter}.process`, ''],
        [`${filter}.required`, 'false']
    ]);
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/manifest.js
var source_manifest = __webpack_require__(78405);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/text.js
var source_text = __webpack_require__(50655);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/source/project-tree.js





class ProjectTree {
    tree;
    prefix;
    own = new Map();
    texts = new Map();
    constructor(tree, prefix) {
        this.tree = tree;
        this.prefix = prefix;
        for (const entry of tree.entries.values()) {
            const path = (0,source_paths/* below */.Gz)(prefix, entry.path);
            if (path !== undefined && !(0,kinds/* isUnlisted */.fi)(path))
                this.own.set(path, entry);
        }
    }
    allFiles() {
        const files = [...this.tree.entries.values()].filter(entry => entry.kind === 'file');
        return files.map(entry => this.fromProject(entry.path)).filter(path => this.isListed(path));
    }
    enclosingFolders() {
        const around = (0,source_paths/* foldersAround */.bQ)(this.prefix).map(folder => this.fromProject(folder));
        return ['', ...around.reverse()];
    }
    entry(path) {
        return this.own.get(path) ?? this.tree.entries.get(this.fromRoot(path));
    }
    normalize(path) {
        const fromRoot = this.fromRoot(path);
        return (0,source_paths/* isOutside */._K)(fromRoot) ? (0,source_paths/* joinPaths */.HS)(path) : this.fromProject(fromRoot);
    }
    fromRoot(path) {
        return (0,source_paths/* joinPaths */.HS)(this.prefix, path);
    }
    fromProject(path) {
        return (0,source_paths/* below */.Gz)(this.prefix, path) ?? external_node_path_.posix.relative(`/${this.prefix}`, `/${path}`);
    }
    isFile(path) {
        return this.entry(path)?.kind === 'file' && this.isListed(path);
    }
    isOversized(path) {
        const entry = this.entry(path);
        return entry !== undefined && (entry.size ?? this.tree.bytes(entry.path)?.length ?? 0) > kinds/* MAX_FILE_BYTES */.gZ;
    }
    async load(paths) {
        const entries = [...new Set(paths)].flatMap(path => this.entry(path) ?? []);
        const wanted = entries.filter(entry => entry.kind === 'file' && (entry.size ?? 0) <= kinds/* MAX_FILE_BYTES */.gZ);
        if (wanted.length > 0)
            await this.tree.load(wanted.map(entry => entry.path));
    }
    text(path) {
        if (this.texts.has(path))
            return this.texts.get(path);
        const bytes = this.isFile(path) && !this.isOversized(path) ? this.tree.bytes(this.fromRoot(path)) : undefined;
        if (!bytes)
            return undefined;
        this.texts.set(path, (0,source_text/* decode */.D)(bytes));
        return this.texts.get(path);
    }
    json(path) {
        return (0,source_manifest/* readLeniently */.xV)(this.text(path));
    }
    isListed(path) {
        return !(0,kinds/* isInExcludedFolder */.ie)(path) && !(0,kinds/* isUnlisted */.fi)(path);
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/scope/change.js




async function changeBetween(history, prefix, { base, head }) {
    const commit = await history.mergeBase(base.commit, head.commit);
    if (commit === undefined)
        throw new review_error/* ReviewError */.ZA(`No common ancestor between ${base.label} and ${head.label}. Aborting.`);
    const [before, tip] = await Promise.all([
        history.tree(commit),
        commit === base.commit ? undefined : history.tree(base.commit)
    ]);
    const mergeBase = new ProjectTree(before, prefix);
    const changed = differences(before, head.tree).filter(path => !(0,kinds/* isUnlisted */.fi)(path));
    return {
        labels: { base: base.label, head: head.label },
        mergeBase,
        baseTip: tip ? new ProjectTree(tip, prefix) : mergeBase,
        paths: changed.flatMap(path => (0,source_paths/* below */.Gz)(prefix, path) ?? []),
        outside: changed.filter(path => (0,source_paths/* below */.Gz)(prefix, path) === undefined).map(path => mergeBase.fromProject(path))
    };
}
function differences(before, after) {
    const paths = new Set([...before.entries.keys(), ...after.entries.keys()]);
    return [...paths].filter(path => !isSameEntry(before.entries.get(path), after.entries.get(path))).sort();
}
function isSameEntry(before, after) {
    return before?.id === after?.id && before?.kind === after?.kind;
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/scope/layout.js
var layout = __webpack_require__(42191);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/scope/limits.js


const MAX_FILES = 20_000;
function oversized(path) {
    return new review_error/* ReviewError */.ZA(`${path} is larger than 10 MB, the limit for a file. To leave it out, list it under "exclude" in .cap-review.yml.`);
}
function checkFileCount(paths) {
    if (paths.length <= MAX_FILES)
        return;
    const byFolder = (0,fact/* groupBy */.$z)(paths, path => path.split('/').slice(0, -1).slice(0, 2).join('/'));
    const [folder, files] = [...byFolder].reduce((fullest, next) => (next[1].length > fullest[1].length ? next : fullest));
    throw new review_error/* ReviewError */.ZA(`${paths.length} files are in scope, and the limit is 20,000. ${folder}/ holds ${files.length} of them. ` +
        'To leave a folder out, list it under "exclude" in .cap-review.yml.');
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/scope/guard.js







const NO_PROJECT = 'This skill only analyzes existing SAP CAP Node.js projects. Aborting.';
const JAVA_ONLY = 'This skill only analyzes CAP Node.js. Detected Java CAP project. Aborting.';
const CAP_PACKAGES = ['@sap/cds', '@sap/cds-dk'];
const MAX_HINTS = 10;
async function guard(tree) {
    if (tree.own.size === 0)
        throw new review_error/* Refusal */.P_(NO_PROJECT);
    await tree.load(layout/* MANIFESTS */.V4);
    if (tree.isOversized('package.json'))
        throw oversized('package.json');
    const folders = (0,layout/* foldersOf */.pd)(tree);
    const files = [...tree.own.keys()].filter(path => tree.isFile(path));
    const javaFolder = (0,source_paths/* joinPaths */.HS)(folders.srv, 'src/main/java');
    const hasJava = tree.isFile('pom.xml') || tree.own.has(javaFolder) || files.some(path => isIn(javaFolder, path));
    if (hasJava && !hasNodeService(tree, folders, files))
        throw await refusal(tree, files, JAVA_ONLY);
    const missing = missingSignal(tree, folders, files);
    if (missing === undefined)
        return { folders, hasJava };
    throw await refusal(tree, files, `Not a SAP CAP Node.js project (missing ${missing}). Aborting.\n${NO_PROJECT}`);
}
function hasNodeService(tree, { srv }, files) {
    if ('@sap/cds' in (0,source_manifest/* objectOf */.Xy)(tree.json('package.json').dependencies))
        return true;
    const mavenFolders = ['src/main', 'src/test', 'target'].map(folder => (0,source_paths/* joinPaths */.HS)(srv, folder));
    return files.some(path => (0,kinds/* isScript */.Kh)(path) && isIn(srv, path) && !mavenFolders.some(folder => isIn(folder, path)));
}
function missingSignal(tree, { srv, db }, files) {
    if (!tree.isFile('package.json'))
        return 'package.json';
    if (!dependsOnCap(tree, 'package.json'))
        return '@sap/cds or @sap/cds-dk in the dependencies of package.json';
    if (files.some(path => path.endsWith('.cds') && (isIn(srv, path) || isIn(db, path))))
        return undefined;
    if ((0,layout/* cdsSections */.f0)(tree).some(section => section.requires !== undefined))
        return undefined;
    return `a .cds file under ${srv}/ or ${db}/, or cds.requires`;
}
function dependsOnCap(tree, manifest) {
    const { dependencies, devDependencies } = tree.json(manifest);
    const declared = { ...(0,source_manifest/* objectOf */.Xy)(dependencies), ...(0,source_manifest/* objectOf */.Xy)(devDependencies) };
    if (CAP_PACKAGES.some(name => name in declared))
        return true;
    const text = tree.text(manifest) ?? '';
    return /@sap\/cds(-dk)?['"]/.test(text) && !isJson(text);
}
function isJson(text) {
    try {
        JSON.parse(text);
        return true;
    }
    catch {
        return false;
    }
}
async function refusal(tree, files, message) {
    const manifests = files.filter(path => path.endsWith('/package.json')).sort();
    await tree.load(manifests);
    const projects = manifests.filter(path => dependsOnCap(tree, path)).map(path => external_node_path_.posix.dirname(path));
    const hints = projects
        .slice(0, MAX_HINTS)
        .map(folder => `Found a CAP project in ${folder}/: pass -C ${folder} (in the action: working-directory).`);
    const more = projects.length > MAX_HINTS ? [`There are ${projects.length - MAX_HINTS} more.`] : [];
    return new review_error/* Refusal */.P_([message, ...hints, ...more].join('\n'));
}
function isIn(folder, path) {
    return folder === '.' || path.startsWith(`${folder}/`);
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/scope/modes.js









const NO_DEFAULT_BRANCH = "No default branch detected. Pass 'base..head' explicitly.";
const NO_REPOSITORY = "The project is not in a git repository. Name the files to review, or '.' for all of them.";
async function openSubject(request) {
    const { root, selection } = request;
    const isReadFromCommit = selection.mode !== 'C' && selection.head !== undefined;
    if (!(isReadFromCommit && request.repository) && !isFolder(root))
        throw new review_error/* Refusal */.P_(NO_PROJECT);
    if (selection.mode === 'A')
        return compareCommits(request, selection.base, selection.head);
    if (selection.mode === 'C')
        return compareWorkingFolder(root);
    return selection.head ? openCommit(request, selection.head) : openWorkingFolder(root);
}
async function openWorkingFolder(root) {
    const placement = (0,working_folder/* placementOf */.xc)(root);
    return admit((0,working_folder/* workingFolder */.gv)(placement), placement.prefix);
}
async function openCommit(request, head) {
    const { history, prefix } = await repositoryOf(request);
    return admit(await history.tree(await history.resolve(head.ref)), prefix);
}
async function compareCommits(request, base, head) {
    const { history, prefix } = await repositoryOf(request);
    const headId = await history.resolve(head.ref);
    const headTree = await history.tree(headId);
    const subject = await admit(headTree, prefix);
    const sides = {
        base: { label: base.label, commit: await history.resolve(base.ref) },
        head: { label: head.label, commit: headId, tree: headTree }
    };
    return { ...subject, change: await changeBetween(history, prefix, sides) };
}
async function compareWorkingFolder(root) {
    const placement = (0,locate/* locateRepository */.Z)(root);
    if (!placement)
        return failAfterGuard(root, `${NO_DEFAULT_BRANCH}\n${NO_REPOSITORY}`);
    const clone = new git_clone/* Clone */.i(placement.root);
    const [headId, base, uncommitted] = await Promise.all([
        clone.find('HEAD'),
        clone.defaultBranch(),
        uncommittedPaths(placement.root)
    ]);
    if (headId === undefined || base === undefined) {
        const hint = (await clone.isShallow()) ? `\nThis clone is shallow, so history is missing. ${git_clone/* FETCH_HISTORY */.w}` : '';
        return failAfterGuard(root, NO_DEFAULT_BRANCH + hint);
    }
    const tree = withUncommitted(placement.root, await clone.tree(headId), uncommitted);
    const subject = await admit(tree, placement.prefix);
    const sides = { base, head: { label: 'HEAD', commit: headId, tree } };
    return { ...subject, change: await changeBetween(clone, placement.prefix, sides) };
}
async function admit(whole, prefix) {
    const tree = new ProjectTree(whole, prefix);
    return { tree, ...(await guard(tree)) };
}
async function repositoryOf({ root, repository }) {
    if (repository)
        return repository;
    const placement = (0,locate/* locateRepository */.Z)(root);
    if (!placement)
        return failAfterGuard(root, NO_REPOSITORY);
    return { history: new git_clone/* Clone */.i(placement.root), prefix: placement.prefix };
}
async function failAfterGuard(root, message) {
    await openWorkingFolder(root);
    throw new review_error/* ReviewError */.ZA(message);
}
function isFolder(path) {
    return (0,external_node_fs_.existsSync)(path) && (0,external_node_fs_.statSync)(path).isDirectory();
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/nearest.js
var nearest = __webpack_require__(87267);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/scope/candidates.js








const MAX_ROWS_PER_FOLDER = 500;
function namedFiles(tree, filter, named) {
    const files = named.paths.flatMap(name => {
        const path = pathInProject(named.root, name);
        if ((0,source_paths/* isOutside */._K)(path)) {
            throw new review_error/* ReviewError */.ZA(`${name} lies outside the project. Name a path below its root, or another root.`);
        }
        if ((0,kinds/* isUnlisted */.fi)(path))
            return [];
        const found = filesAt(tree, path);
        if (found.length > 0)
            return found.map(file => (file === path ? file : rowOf(filter, file)));
        return unlistedAt(tree, named, path);
    });
    return [...new Set(files)].sort();
}
function changedFiles(filter, paths) {
    const rows = (0,fact/* groupBy */.$z)(paths, path => rowOf(filter, path));
    return [...rows].flatMap(([row, files]) => (files.length > MAX_ROWS_PER_FOLDER ? [row] : files)).sort();
}
function closedFolderAround(tree, path) {
    return (0,source_paths/* foldersAround */.bQ)(path).find(folder => (tree.own.get(folder)?.kind ?? 'file') !== 'file');
}
function pathInProject(root, name) {
    const path = (0,source_paths/* treePath */.ON)(root, name);
    if (!(0,source_paths/* isOutside */._K)(path) || !(0,external_node_fs_.existsSync)(root))
        return path;
    const file = (0,external_node_path_.resolve)(root, name);
    for (let folder = file; folder !== (0,external_node_path_.dirname)(folder); folder = (0,external_node_path_.dirname)(folder)) {
        if ((0,external_node_fs_.existsSync)(folder) && (0,external_node_fs_.realpathSync)(folder) === (0,external_node_fs_.realpathSync)(root))
            return (0,source_paths/* treePath */.ON)(folder, file);
    }
    return path;
}
function filesAt(tree, path) {
    const spelled = (file) => (tree.own.get(file)?.kind === 'folder' ? `${file}/` : file);
    if (tree.own.has(path))
        return [spelled(path)];
    return [...tree.own.keys()].filter(file => (0,source_paths/* below */.Gz)(path, file) !== undefined).map(spelled);
}
function unlistedAt(tree, { root, isOnDisk }, path) {
    const file = (0,external_node_path_.resolve)(root, path);
    const stats = isOnDisk ? (0,working_folder/* statsAt */.Ze)(file) : undefined;
    if (isBehindLink(tree, path) || (stats && closedFolderAround(tree, path)))
        return [path];
    if (stats?.isDirectory() && (0,source_paths/* treePath */.ON)(external_node_fs_.realpathSync.native(root), external_node_fs_.realpathSync.native(file)) === path)
        return [];
    throw missing(tree, path);
}
function rowOf(filter, path) {
    const folder = filter.excludedFolderAround(path);
    return folder === undefined ? path : `${folder}/`;
}
function isBehindLink(tree, path) {
    return (0,source_paths/* foldersAround */.bQ)(path).some(folder => tree.own.get(folder)?.kind === 'symlink');
}
function missing(tree, name) {
    const hint = /[./\\]/.test(name) ? '' : ` To review a branch, pass 'base..head'.`;
    return new review_error/* ReviewError */.ZA(`No such file or folder in the project: ${name}${(0,nearest/* didYouMean */.a)(name, tree.own.keys())} Paths start at the project's root.${hint}`);
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/scope/relevance.js
var relevance = __webpack_require__(28750);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/scope/configuration.js
var scope_configuration = __webpack_require__(36827);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/scope/ruling-configuration.js

const EDITED = `This change edits \`${scope_configuration/* CONFIGURATION_FILE */.oT}\`, which applies once it is merged.`;
async function rulingConfiguration({ tree, change }) {
    if (!change)
        return { configuration: await (0,scope_configuration/* readConfiguration */.TD)(tree), notes: [] };
    if (!change.paths.includes(scope_configuration/* CONFIGURATION_FILE */.oT))
        return { configuration: await configurationOfBase(change), notes: [] };
    const [baseFault, headFault] = [await faultIn(change.baseTip), await faultIn(tree)];
    if (baseFault !== undefined && headFault === undefined) {
        return {
            configuration: scope_configuration/* DEFAULTS */.zY,
            notes: [`${EDITED} The review used the defaults, as the base's file is invalid.`]
        };
    }
    const warning = headFault === undefined ? [] : [`Once merged, it will stop every review. ${headFault}`];
    const notes = [`${EDITED} The review used the configuration of the base.`, ...warning];
    return { configuration: await configurationOfBase(change), notes };
}
async function configurationOfBase({ baseTip, labels }) {
    try {
        return await (0,scope_configuration/* readConfiguration */.TD)(baseTip);
    }
    catch (error) {
        if (error instanceof scope_configuration/* ConfigurationError */.j1)
            error.message += `\nThe file is read from ${labels.base}: correct it there.`;
        throw error;
    }
}
async function faultIn(tree) {
    try {
        const configuration = await (0,scope_configuration/* readConfiguration */.TD)(tree);
        const namesRules = configuration.rules.size > 0 || configuration.ignore.length > 0;
        if (namesRules)
            (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(713), __webpack_require__.e(107)]).then(__webpack_require__.bind(__webpack_require__, 24107))).checkRuleIds(configuration);
        return undefined;
    }
    catch (error) {
        if (error instanceof scope_configuration/* ConfigurationError */.j1)
            return error.message;
        throw error;
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/project.js
var project = __webpack_require__(3752);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/files.js + 2 modules
var source_files = __webpack_require__(88378);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/scope/sift.js




const CLOSED = { symlink: 'symbolic link', submodule: 'submodule', folder: 'excluded' };
const NO_FILES = {
    paths: [],
    has: () => false,
    text: () => undefined,
    packageFolder: () => undefined,
    isOpaque: () => true
};
async function sift({ tree, folders }, filter, candidates) {
    const reasons = new Map(candidates.map(path => [path, reasonByPath(tree, filter, path)]));
    const relevant = candidates.filter(path => reasons.get(path) === undefined);
    checkFileCount(relevant);
    const deletesModel = candidates.some(path => path.endsWith('.cds') && !tree.isFile(path) && filter.of(path) === 'reviewed' && reasons.get(path) === 'deleted');
    const files = relevant.length > 0 || deletesModel ? await (0,source_files/* openFiles */.K)(tree, folders, relevant) : NO_FILES;
    for (const path of relevant)
        reasons.set(path, reasonByContent(tree, folders, path));
    const kept = relevant.filter(path => reasons.get(path) === undefined);
    return {
        reviewed: kept.filter(path => filter.of(path) === 'reviewed'),
        tests: kept.filter(path => filter.of(path) === 'test'),
        skipped: [...reasons].flatMap(([path, reason]) => (reason === undefined ? [] : [{ path, reason }])),
        isEmpty: kept.length === 0 && !deletesModel,
        files
    };
}
function reasonByPath(tree, filter, path) {
    if (path.endsWith('/'))
        return 'excluded';
    const kind = (tree.own.get(path) ?? tree.own.get(closedFolderAround(tree, path) ?? ''))?.kind;
    if (kind === undefined)
        return 'deleted';
    if (kind !== 'file')
        return CLOSED[kind];
    const relevance = filter.of(path);
    return relevance === 'reviewed' || relevance === 'test' ? undefined : relevance;
}
function reasonByContent(tree, folders, path) {
    if ((0,source_files/* isMinifiedLibrary */.N)(tree, folders, path))
        return 'minified';
    if (!tree.isOversized(path))
        return tree.text(path) === undefined ? 'excluded' : undefined;
    if ((0,project/* areaOf */.d6)({ folders }, path) === 'app')
        return 'oversized (larger than 10 MB)';
    throw oversized(path);
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/scope/scope.js




async function scopeOf(subject, { root, selection }) {
    const { tree, folders, change } = subject;
    const { configuration, notes } = await rulingConfiguration(subject);
    const filter = new relevance/* RelevanceFilter */.K(folders, configuration);
    const candidates = selection.mode === 'B'
        ? namedFiles(tree, filter, { root, paths: selection.paths, isOnDisk: !selection.head })
        : changedFiles(filter, change?.paths ?? []);
    const sifted = await sift(subject, filter, candidates);
    return { ...subject, ...sifted, configuration, notes: [...notesOnOmissions(subject), ...notes] };
}
function notesOnOmissions({ change, hasJava }) {
    const outside = change?.outside.length ?? 0;
    return [
        ...(hasJava ? ['Java sources skipped — out of scope'] : []),
        ...(outside > 0 ? [`Changed files outside this project, not reviewed: ${outside}.`] : [])
    ];
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/review.js






const NO_CHANGES = 'No relevant changes detected in scope. No report emitted.\n';
async function review(request) {
    (0,src_outputs/* removeOutputs */.rH)(request);
    try {
        return await runPipeline(request);
    }
    catch (error) {
        (0,src_outputs/* removeOutputs */.rH)(request);
        throw error;
    }
}
async function runPipeline(request) {
    const subject = await openSubject(request);
    request.onProgress?.('Reading files');
    const scope = await scopeOf(subject, request);
    const { tree, change, skipped } = scope;
    const about = { mode: request.selection.mode, ...change?.labels, prefix: tree.prefix, skipped };
    if (scope.isEmpty)
        return reviewNothing(request, about);
    const { examine } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(713), __webpack_require__.e(324)]).then(__webpack_require__.bind(__webpack_require__, 74324));
    const found = await examine(scope, request);
    const verdict = gate(found.findings, request);
    request.onProgress?.('Writing the report');
    const redacted = redact({ ...about, ...found, gate: verdict }, scope.files);
    const reportPath = await (0,src_outputs/* writeReport */.u5)(request, redacted);
    (0,src_outputs/* writeDataFiles */.hB)(request, redacted);
    const result = verdict.blocking.length > 0 ? 'failed' : 'passed';
    return { result, summary: renderSummary(redacted), reportPath, review: redacted };
}
function reviewNothing(outputs, about) {
    const empty = emptyReview(about);
    (0,src_outputs/* writeDataFiles */.hB)(outputs, empty);
    return { result: 'no-changes', summary: NO_CHANGES, review: empty };
}


/***/ }),

/***/ 36827:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TD: () => (/* binding */ readConfiguration),
/* harmony export */   j1: () => (/* binding */ ConfigurationError),
/* harmony export */   oT: () => (/* binding */ CONFIGURATION_FILE),
/* harmony export */   zY: () => (/* binding */ DEFAULTS)
/* harmony export */ });
/* harmony import */ var _review_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58935);

const CONFIGURATION_FILE = '.cap-review.yml';
const DEFAULTS = {
    profile: 'default',
    rules: new Map(),
    include: [],
    exclude: [],
    ignore: [],
    inlineIgnores: true
};
class ConfigurationError extends _review_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ReviewError */ .ZA {
    constructor(problem) {
        super(`${CONFIGURATION_FILE}: ${problem}`);
    }
}
async function readConfiguration(tree) {
    if (!tree.entry(CONFIGURATION_FILE))
        return DEFAULTS;
    await tree.load([CONFIGURATION_FILE]);
    const text = tree.text(CONFIGURATION_FILE);
    if (text === undefined)
        throw new ConfigurationError('it must be a text file. A symbolic link is not followed.');
    const { parseConfiguration } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(497)]).then(__webpack_require__.bind(__webpack_require__, 75497));
    return parseConfiguration(text);
}


/***/ }),

/***/ 42191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V4: () => (/* binding */ MANIFESTS),
/* harmony export */   f0: () => (/* binding */ cdsSections),
/* harmony export */   pd: () => (/* binding */ foldersOf)
/* harmony export */ });
/* harmony import */ var _source_manifest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78405);
/* harmony import */ var _source_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60442);


const MANIFESTS = ['package.json', '.cdsrc.json'];
function foldersOf(tree) {
    const folderOf = (area) => {
        const named = cdsSections(tree).map(section => (0,_source_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .objectOf */ .Xy)(section.folders)[area]);
        const folder = named.find(value => typeof value === 'string') ?? area;
        return (0,_source_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPaths */ .HS)(folder.replaceAll('\\', '/')) || '.';
    };
    return { srv: folderOf('srv'), db: folderOf('db'), app: folderOf('app') };
}
function cdsSections(tree) {
    const cdsrc = tree.json('.cdsrc.json');
    return [(0,_source_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .objectOf */ .Xy)(tree.json('package.json').cds), (0,_source_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .objectOf */ .Xy)(cdsrc.cds ?? cdsrc)];
}


/***/ }),

/***/ 28750:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ RelevanceFilter)
/* harmony export */ });
/* harmony import */ var _source_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54525);
/* harmony import */ var _source_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60442);
/* harmony import */ var _source_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85931);



const ROOT_FILES = ['package.json', '.cdsrc.json', 'xs-security.json', 'mta.yaml', 'manifest.yaml'];
const REVIEWED_IN = { srv: /\.(js|ts|cds|mjs|cjs)$/, db: /\.(cds|js|ts)$/, app: /\.(js|ts|cds)$/ };
const TEST_FILE = /^(test\/.*\.[jt]s$|tests\/|__tests__\/)/s;
const EXCLUDED_FILE = /\.(csv|xml|png|svg|jpg|lock)$|(^|\/)(package-lock\.json|pnpm-lock\.yaml)$/;
const BINARY_FILE = /\.(jpeg|gif|ico|webp|pdf|zip|gz|tgz|jar|mtar|woff2?|ttf|eot|xlsx|docx|sqlite|db|bin|wasm|mp4)$/i;
class RelevanceFilter {
    folders;
    isIncluded;
    isExcluded;
    constructor(folders, { include, exclude }) {
        this.folders = folders;
        this.isIncluded = (0,_source_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .matcherOf */ .K)(include);
        this.isExcluded = (0,_source_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .matcherOf */ .K)(exclude);
    }
    of(path) {
        if (EXCLUDED_FILE.test(path) || BINARY_FILE.test(path) || this.isExcluded(path))
            return 'excluded';
        if (this.excludedFolderAround(path) !== undefined)
            return 'excluded';
        if (TEST_FILE.test(path))
            return 'test';
        if (ROOT_FILES.includes(path) || this.isSource(path) || this.isIncluded(path))
            return 'reviewed';
        return 'not in the include list';
    }
    excludedFolderAround(path) {
        const folders = (0,_source_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAround */ .bQ)(path).slice(1);
        return folders.find(folder => (0,_source_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isExcludedFolder */ .$g)(folder) || this.isExcluded(`${folder}/`));
    }
    isSource(path) {
        return ['srv', 'db', 'app'].some(area => {
            const folder = this.folders[area];
            return (folder === '.' || path.startsWith(`${folder}/`)) && REVIEWED_IN[area].test(path);
        });
    }
}


/***/ }),

/***/ 88378:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ isMinifiedLibrary),
  K: () => (/* binding */ openFiles)
});

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/fact.js
var fact = __webpack_require__(70807);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/project.js
var project = __webpack_require__(3752);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/kinds.js
var kinds = __webpack_require__(54525);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/manifest.js
var source_manifest = __webpack_require__(78405);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/paths.js
var source_paths = __webpack_require__(60442);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/patterns.js
var source_patterns = __webpack_require__(85931);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/source/packages.js




const LOCAL_RANGE = /^(?:file:|link:|(?=\.\.?\/))(.+)$/;
async function localPackages(tree, files) {
    const manifests = files.filter(path => external_node_path_.posix.basename(path) === 'package.json');
    const members = [];
    for (const root of tree.enclosingFolders())
        members.push(...(await membersOf(tree, root, manifests)));
    await tree.load(members);
    const packages = new Map();
    const unread = new Set(['package.json', ...members]);
    for (const manifest of unread) {
        await tree.load([manifest]);
        const content = tree.json(manifest);
        const folder = external_node_path_.posix.dirname(manifest);
        if (typeof content.name === 'string' && !packages.has(content.name))
            packages.set(content.name, folder);
        for (const [name, range] of Object.entries((0,source_manifest/* dependencyRangesOf */.zM)(content))) {
            const linked = LOCAL_RANGE.exec(String(range))?.[1];
            const linkedManifest = linked && tree.normalize((0,source_paths/* joinPaths */.HS)(folder, linked, 'package.json'));
            if (!linkedManifest || !tree.isFile(linkedManifest))
                continue;
            if (!packages.has(name))
                packages.set(name, external_node_path_.posix.dirname(linkedManifest));
            unread.add(linkedManifest);
        }
    }
    return packages;
}
async function membersOf(tree, root, manifests) {
    const patterns = (await workspacesOf(tree, root)).map(glob => {
        const negation = glob.startsWith('!') ? '!' : '';
        return `${negation}/${(0,source_paths/* joinPaths */.HS)(tree.fromRoot(root), glob.slice(negation.length), 'package.json')}`;
    });
    const isMember = (0,source_patterns/* matcherOf */.K)(patterns);
    return manifests.filter(path => isMember(tree.fromRoot(path)));
}
async function workspacesOf(tree, root) {
    const { workspaces } = tree.json((0,source_paths/* joinPaths */.HS)(root, 'package.json'));
    const pnpm = tree.text((0,source_paths/* joinPaths */.HS)(root, 'pnpm-workspace.yaml'));
    const declared = pnpm === undefined ? workspaces : (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(975)]).then(__webpack_require__.bind(__webpack_require__, 72975))).readYamlLeniently(pnpm);
    const globs = Array.isArray(declared) ? declared : (0,source_manifest/* objectOf */.Xy)(declared).packages;
    return Array.isArray(globs) ? globs.filter(glob => typeof glob === 'string') : [];
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/source/context.js





const QUOTED_WORD = /(?<=['"])[\w@.][^\s'"]{0,250}(?=['"])/g;
async function loadWithContext(tree, inScope) {
    const context = tree.allFiles().filter(kinds/* isContextFile */.Eq);
    const enclosing = new Set(tree.enclosingFolders());
    const own = context.filter(path => !(0,source_paths/* isOutside */._K)(path));
    const around = context.filter(path => (0,source_paths/* isOutside */._K)(path) && enclosing.has(external_node_path_.posix.dirname(path)));
    await tree.load([...inScope, ...own, ...around]);
    const packages = await localPackages(tree, context);
    const unloaded = filesByFolder(context.filter(source_paths/* isOutside */._K), enclosing);
    let newest = own;
    while (newest.length > 0 && unloaded.size > 0) {
        const wanted = new Set(newest.filter(canImport).flatMap(path => foldersNamedIn(tree, path, packages, enclosing)));
        newest = [...wanted].flatMap(folder => unloaded.get(folder) ?? []);
        for (const folder of wanted)
            unloaded.delete(folder);
        await tree.load(newest);
    }
    return packages;
}
function filesByFolder(paths, except) {
    const files = new Map();
    for (const path of paths) {
        for (const folder of (0,source_paths/* foldersAround */.bQ)(path))
            if (!except.has(folder))
                (0,fact/* addTo */.DN)(files, folder, path);
    }
    return files;
}
function canImport(path) {
    return (0,kinds/* isScript */.Kh)(path) || /\.cds$|(^|\/)(package|\.cdsrc)\.json$/.test(path);
}
function foldersNamedIn(tree, path, packages, enclosing) {
    return [...new Set(tree.text(path)?.match(QUOTED_WORD))].flatMap(word => {
        if (!word.startsWith('../'))
            return packages.get(/^(@[^/]*\/)?[^/]*/.exec(word)?.[0] ?? word) ?? [];
        const target = tree.normalize((0,source_paths/* joinPaths */.HS)(external_node_path_.posix.dirname(path), word));
        return [...(0,source_paths/* foldersAround */.bQ)(target), target].find(folder => !enclosing.has(folder)) ?? [];
    });
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/text.js
var source_text = __webpack_require__(50655);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/source/files.js







async function openFiles(tree, folders, inScope) {
    const packages = await loadWithContext(tree, inScope);
    const textOf = (0,fact/* keyedFact */.lN)((_, path) => isMinifiedLibrary(tree, folders, path) ? undefined : tree.text(path));
    return {
        paths: [...tree.own.keys()].filter(path => tree.isFile(path)).sort(),
        has: path => tree.isFile(path),
        text: path => textOf(tree, path),
        packageFolder: name => packages.get(name),
        isOpaque: path => isOpaque(tree, tree.normalize(path))
    };
}
function isMinifiedLibrary(tree, folders, path) {
    if ((0,project/* areaOf */.d6)({ folders }, path) !== 'app' || !(0,kinds/* isScript */.Kh)(path))
        return false;
    return /[.-]min\.js$/.test(path) || (0,source_text/* isMinified */.o)(tree.text(path) ?? '');
}
function isOpaque(tree, path) {
    if ((0,source_paths/* isOutside */._K)(tree.fromRoot(path)) || (0,kinds/* isInExcludedFolder */.ie)(path) || (0,kinds/* isExcludedFolder */.$g)(path))
        return true;
    const spellings = ['', '.js', '.ts', '.json', '.cds'].map(extension => path + extension);
    const isClosed = (place) => (tree.entry(place)?.kind ?? 'file') !== 'file';
    return [...(0,source_paths/* foldersAround */.bQ)(path), ...spellings].some(isClosed) || isGitIgnored(tree, path);
}
function isGitIgnored(tree, path) {
    const fromRoot = tree.fromRoot(path);
    return (0,source_paths/* foldersAround */.bQ)(fromRoot).some(folder => {
        const ignores = gitignoreIn(tree, folder);
        const rest = (0,source_paths/* below */.Gz)(folder, fromRoot) ?? fromRoot;
        return ignores(rest) || (!tree.isFile(path) && ignores(`${rest}/`));
    });
}
const gitignoreIn = (0,fact/* keyedFact */.lN)((tree, folderFromRoot) => {
    const text = tree.text(tree.fromProject((0,source_paths/* joinPaths */.HS)(folderFromRoot, '.gitignore')));
    return (0,source_patterns/* matcherOf */.K)(text?.split('\n') ?? []);
});


/***/ }),

/***/ 43488:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ Clone),
/* harmony export */   w: () => (/* binding */ FETCH_HISTORY)
/* harmony export */ });
/* harmony import */ var _review_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58935);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63105);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56709);



const FETCH_HISTORY = "Fetch it with 'git fetch --unshallow', or check out with 'fetch-depth: 0'.";
const DEFAULT_BRANCHES = [
    'refs/remotes/origin/HEAD',
    'refs/heads/main',
    'refs/remotes/origin/main',
    'refs/heads/master',
    'refs/remotes/origin/master'
];
class Clone {
    root;
    objects;
    blobs = new Map();
    constructor(root) {
        this.root = root;
        this.objects = new _objects_js__WEBPACK_IMPORTED_MODULE_1__/* .ObjectStore */ .L(root);
    }
    async find(ref) {
        const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`];
        const { code, stdout } = await (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .Ii)(this.root, args);
        const id = stdout.toString().trim();
        return code === 0 && /^[0-9a-f]+$/.test(id) ? id : undefined;
    }
    async findAlsoOnOrigin(ref) {
        return (await this.find(ref)) ?? (await this.find(`origin/${ref}`));
    }
    async isShallow() {
        return (await (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)(this.root, ['rev-parse', '--is-shallow-repository'])).toString().trim() === 'true';
    }
    async defaultBranch() {
        const format = '--format=%(refname) %(objectname) %(symref)';
        const lines = (await (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)(this.root, ['for-each-ref', format, ...DEFAULT_BRANCHES])).toString().split('\n');
        const [line] = DEFAULT_BRANCHES.flatMap(ref => lines.filter(found => found.startsWith(`${ref} `)));
        if (line === undefined)
            return undefined;
        const [ref = '', commit = '', target] = line.split(' ');
        return { label: (target || ref).replace(/^refs\/(heads|remotes)\//, ''), commit };
    }
    async resolve(ref) {
        const id = await this.findAlsoOnOrigin(ref);
        if (id !== undefined)
            return id;
        const advice = (await this.isShallow())
            ? `This clone is shallow, so history is missing. ${FETCH_HISTORY}`
            : 'Check the spelling, or fetch it first.';
        throw new _review_error_js__WEBPACK_IMPORTED_MODULE_2__/* .ReviewError */ .ZA(`Unknown ref '${ref}': no such branch, tag or commit, here or on origin. ${advice}`);
    }
    async findMergeBase(base, head) {
        const args = ['merge-base', '--end-of-options', base, head];
        const answer = await (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .Ii)(this.root, args);
        if (answer.code === 0)
            return answer.stdout.toString().trim();
        if (answer.code === 1)
            return undefined;
        throw (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitFailure */ .tv)(args, answer);
    }
    async mergeBase(base, head) {
        const id = await this.findMergeBase(base, head);
        if (id !== undefined || !(await this.isShallow()))
            return id;
        throw new _review_error_js__WEBPACK_IMPORTED_MODULE_2__/* .ReviewError */ .ZA(`This clone is shallow: the history that joins base and head is missing. ${FETCH_HISTORY}`);
    }
    async tree(commit) {
        const entries = new Map((await this.objects.list(commit)).map(entry => [entry.path, entry]));
        const bytes = (path) => this.blobs.get(entries.get(path)?.id ?? '');
        const load = async (paths) => {
            const wanted = paths.filter(path => entries.get(path)?.kind === 'file' && !bytes(path));
            const found = await this.objects.read(wanted.flatMap(path => entries.get(path)?.id ?? []));
            for (const [id, blob] of found)
                this.blobs.set(id, blob);
            const missing = wanted.find(path => !bytes(path));
            if (missing !== undefined)
                throw missingContent(missing, commit);
        };
        return { entries, load, bytes };
    }
}
function missingContent(path, commit) {
    return new _review_error_js__WEBPACK_IMPORTED_MODULE_2__/* .ReviewError */ .ZA(`This clone is partial: it lacks the content of ${path} at ${commit.slice(0, 7)}, and the review never fetches. ` +
        "Fetch it with 'git fetch --refetch --no-filter', or clone without a filter.");
}


/***/ }),

/***/ 63105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   rh: () => (/* binding */ GitMissing),
/* harmony export */   tv: () => (/* binding */ gitFailure)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _package_root_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89991);
/* harmony import */ var _review_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58935);



const LOCATION_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|\w+_PATHSPECS)$/;
const READ_ONLY = {
    GIT_OPTIONAL_LOCKS: '0',
    GIT_NO_LAZY_FETCH: '1',
    GIT_ALLOW_PROTOCOL: '',
    GIT_TERMINAL_PROMPT: '0',
    LC_ALL: 'C'
};
function tryGit(root, args, options = {}) {
    const settings = ['-c', `safe.directory=${root.replaceAll('\\', '/')}`, '-c', 'core.fsmonitor='];
    return new Promise((resolve, reject) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', ['-C', root, ...settings, ...args], { cwd: _package_root_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKAGE_ROOT */ .Y, env: environment(options) });
        const stdout = [];
        const stderr = [];
        child.stdout.on('data', (chunk) => stdout.push(chunk));
        child.stderr.on('data', (chunk) => stderr.push(chunk));
        child.on('error', error => reject(new GitMissing(error)));
        child.on('close', code => resolve({ code, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() }));
        child.stdin.on('error', () => undefined).end(options.input);
    });
}
async function git(root, args, options) {
    const answer = await tryGit(root, args, options);
    if (answer.code !== 0)
        throw gitFailure(args, answer);
    return answer.stdout;
}
function gitFailure([command], { stderr }) {
    const cause = stderr.trim().split('\n').join(' ');
    return new _review_error_js__WEBPACK_IMPORTED_MODULE_2__/* .ReviewError */ .ZA(`git ${command} failed (${cause}). Repair the clone, or name the files to review instead.`);
}
class GitMissing extends _review_error_js__WEBPACK_IMPORTED_MODULE_2__/* .ReviewError */ .ZA {
    constructor(cause) {
        super(`Could not run git (${cause.message}). Install git, or name the files to review instead.`, { cause });
    }
}
function fieldsOf(output) {
    return output.toString().split('\0').slice(0, -1);
}
function environment({ config = [] }) {
    const inherited = Object.entries(process.env).filter(([name]) => !LOCATION_VARIABLES.test(name));
    const env = { ...Object.fromEntries(inherited), ...READ_ONLY };
    let count = Number(env.GIT_CONFIG_COUNT ?? 0);
    for (const [key, value] of config) {
        env[`GIT_CONFIG_KEY_${count}`] = key;
        env[`GIT_CONFIG_VALUE_${count}`] = value;
        env.GIT_CONFIG_COUNT = String(++count);
    }
    return env;
}


/***/ }),

/***/ 91887:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ locateRepository),
/* harmony export */   i: () => (/* binding */ locateAbove)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60442);



function locateAbove(folder, isRoot) {
    const start = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(folder);
    for (let root = start;; root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(root)) {
        if (isRoot(root))
            return { root, prefix: (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .treePath */ .ON)(root, start) };
        if (root === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(root))
            return undefined;
    }
}
function locateRepository(folder) {
    return locateAbove(folder, candidate => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(candidate, '.git')));
}


/***/ }),

/***/ 56709:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ ObjectStore),
/* harmony export */   z: () => (/* binding */ kindOfMode)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63105);

const KINDS = { '120000': 'symlink', '160000': 'submodule' };
function kindOfMode(mode) {
    return KINDS[mode] ?? 'file';
}
class ObjectStore {
    root;
    partialListing;
    constructor(root) {
        this.root = root;
    }
    async list(commit) {
        const sizes = (await this.idsOfPartialClone()) ? [] : ['--long'];
        const output = await (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)(this.root, ['ls-tree', '-r', '-z', '--full-tree', ...sizes, '--end-of-options', commit]);
        return (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldsOf */ .Pf)(output).map(entryOf);
    }
    async read(ids) {
        const present = await this.idsOfPartialClone();
        const wanted = [...new Set(ids)].filter(id => present?.has(id) ?? true);
        if (wanted.length === 0)
            return new Map();
        return blobsOf(await (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)(this.root, ['cat-file', '--batch', '--buffer'], { input: `${wanted.join('\n')}\n` }));
    }
    idsOfPartialClone() {
        this.partialListing ??= listIfPartial(this.root);
        return this.partialListing;
    }
}
async function listIfPartial(root) {
    const { code } = await (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .Ii)(root, [
        'config',
        '--get-regexp',
        '^(extensions\\.partialclone|remote\\..*\\.promisor)$'
    ]);
    if (code !== 0)
        return undefined;
    const output = await (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)(root, ['cat-file', '--batch-all-objects', '--unordered', '--batch-check=%(objectname)']);
    return new Set(output.toString().split('\n'));
}
function entryOf(line) {
    const tab = line.indexOf('\t');
    const [mode = '', , id, size = '-'] = line.slice(0, tab).split(/ +/);
    return { path: line.slice(tab + 1), kind: kindOfMode(mode), id, size: size === '-' ? undefined : Number(size) };
}
function blobsOf(output) {
    const blobs = new Map();
    for (let offset = 0; offset < output.length;) {
        const start = output.indexOf('\n', offset) + 1;
        const [id = '', , size] = output.toString('latin1', offset, start - 1).split(' ');
        offset = start;
        if (size === undefined)
            continue;
        blobs.set(id, output.subarray(start, start + Number(size)));
        offset += Number(size) + 1;
    }
    return blobs;
}


/***/ }),

/***/ 54525:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ isExcludedFolder),
/* harmony export */   Eq: () => (/* binding */ isContextFile),
/* harmony export */   Kh: () => (/* binding */ isScript),
/* harmony export */   fi: () => (/* binding */ isUnlisted),
/* harmony export */   gZ: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   ie: () => (/* binding */ isInExcludedFolder)
/* harmony export */ });
/* harmony import */ var _report_plain_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86397);

const MAX_FILE_BYTES = 10 * 1024 * 1024;
const EXCLUDED_FOLDER = /(^|\/)(node_modules|gen|coverage|dist|build|\.cds-build)\//;
const CONTEXT_FILE = [
    /\.([cm]?[jt]sx?|cds|csn|json|ya?ml|mtaext|properties|lock|env)$/,
    /(^|\/)(\.env[^/]*|\.gitignore|\.npmrc|\.nvmrc)$/,
    /(^|\/)(_?i18n\/[^/]+|i18n|messages)\.csv$/
];
function isExcludedFolder(folder) {
    return EXCLUDED_FOLDER.test(`${folder.slice(folder.lastIndexOf('/') + 1)}/`);
}
function isInExcludedFolder(path) {
    return EXCLUDED_FOLDER.test(path);
}
function isContextFile(path) {
    return CONTEXT_FILE.some(pattern => pattern.test(path));
}
function isScript(path) {
    return /\.[cm]?[jt]s$/.test(path);
}
function isUnlisted(path) {
    return /(^|\/)\.git(\/|$)/.test(path) || path === _report_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .REPORT_FILE */ .Uq || path.endsWith(`/${_report_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .REPORT_FILE */ .Uq}`);
}


/***/ }),

/***/ 78405:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   Xy: () => (/* binding */ objectOf),
/* harmony export */   xV: () => (/* binding */ readLeniently),
/* harmony export */   zM: () => (/* binding */ dependencyRangesOf)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49370);

function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function objectOf(value) {
    return isObject(value) ? value : {};
}
function readLeniently(text) {
    try {
        return objectOf((0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text ?? ''));
    }
    catch (error) {
        if (error instanceof RangeError)
            return {};
        throw error;
    }
}
function dependencyRangesOf(manifest) {
    const kinds = ['peerDependencies', 'optionalDependencies', 'devDependencies', 'dependencies'];
    return Object.fromEntries(kinds.flatMap(kind => Object.entries(objectOf(manifest[kind]))));
}


/***/ }),

/***/ 60442:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gz: () => (/* binding */ below),
/* harmony export */   HS: () => (/* binding */ joinPaths),
/* harmony export */   ON: () => (/* binding */ treePath),
/* harmony export */   _K: () => (/* binding */ isOutside),
/* harmony export */   bQ: () => (/* binding */ foldersAround),
/* harmony export */   cD: () => (/* binding */ comparePaths)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

function treePath(root, file, platform = node_path__WEBPACK_IMPORTED_MODULE_0__) {
    return platform.relative(root, platform.resolve(root, file)).split(platform.sep).join('/');
}
function isOutside(file) {
    return /^(\.\.(\/|$)|\/|[a-z]:\/)/i.test(file);
}
function joinPaths(...parts) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join('.', ...parts).replace(/^\.\/?$|\/$/, '');
}
function below(folder, file) {
    if (folder === '')
        return file;
    return file.startsWith(`${folder}/`) ? file.slice(folder.length + 1) : undefined;
}
function foldersAround(file) {
    if (file === '')
        return [];
    const folders = [''];
    for (let end = file.indexOf('/'); end >= 0; end = file.indexOf('/', end + 1))
        folders.push(file.slice(0, end));
    return folders;
}
function comparePaths(a, b) {
    return Number(a > b) - Number(a < b);
}


/***/ }),

/***/ 85931:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ matcherOf)
/* harmony export */ });
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70298);

function matcherOf(patterns) {
    if (patterns.length === 0)
        return () => false;
    const matcher = ignore__WEBPACK_IMPORTED_MODULE_0__({ ignorecase: false, allowRelativePaths: true }).add([...patterns]);
    return path => matcher.ignores(path);
}


/***/ }),

/***/ 50655:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode),
/* harmony export */   o: () => (/* binding */ isMinified)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);

const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SNIFFED_BYTES = 8000;
const COMMENT_OR_STRING = /\/\*[^]*?(?:\*\/|$)|\/\/.*|'.*?'|".*?"|`[^`]*`/g;
const MINIFIED_LINE_LENGTH = 500;
function decode(bytes) {
    return characters(bytes)
        ?.replace(/^\uFEFF+/, '')
        .replace(/\r\r?\n|\r/g, '\n');
}
function isMinified(text) {
    const longLines = text.split('\n').filter(line => line.length > MINIFIED_LINE_LENGTH);
    return longLines.reduce((sum, line) => sum + line.length, 0) > text.length / 2;
}
function characters(bytes) {
    const opening = bytes.toString('hex', 0, 3);
    if (opening.startsWith('fffe'))
        return bytes.toString('utf16le');
    if (opening.startsWith('feff'))
        return swapped(bytes).toString('utf16le');
    if (isBinary(bytes))
        return undefined;
    if (opening === 'efbbbf' || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString('utf8');
    return bytes.toString('latin1').replace(/[\x80-\x9f]/g, byte => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}
function swapped(bytes) {
    return Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2))).swap16();
}
function isBinary(bytes) {
    const start = bytes.subarray(0, SNIFFED_BYTES);
    if (!start.includes(0) || !start.toString('latin1').replace(COMMENT_OR_STRING, '').includes('\0'))
        return false;
    const controls = start.filter(byte => byte < 0x09 || (byte > 0x0d && byte < 0x20));
    return controls.length > start.length / 50 || !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes);
}


/***/ }),

/***/ 22938:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TA: () => (/* binding */ readFile),
/* harmony export */   Ze: () => (/* binding */ statsAt),
/* harmony export */   _f: () => (/* binding */ entryAt),
/* harmony export */   gv: () => (/* binding */ workingFolder),
/* harmony export */   xc: () => (/* binding */ placementOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _review_error_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58935);
/* harmony import */ var _git_locate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91887);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54525);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78405);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60442);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50655);









function placementOf(project) {
    const found = (0,_git_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .locateRepository */ .Z)(project) ?? (0,_git_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .locateAbove */ .i)(project, isWorkspaceRoot);
    return found && found.root !== (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)() ? found : { root: node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(project), prefix: '' };
}
function workingFolder({ root, prefix }) {
    const entries = new Map();
    const wayToProject = new Set([...(0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .foldersAround */ .bQ)(prefix), prefix]);
    function enter(folder) {
        const children = childrenOf(folder);
        if (!children)
            entries.set(folder, { path: folder, kind: 'folder' });
        else if (isNestedRepository(folder, children))
            entries.set(folder, { path: folder, kind: 'submodule' });
        else
            for (const child of children)
                visit(folder === '' ? child.name : `${folder}/${child.name}`, child);
    }
    function visit(path, child) {
        if (child.name === '.git')
            return;
        const entry = child.isDirectory() ? undefined : entryOf(root, path, child);
        if (entry)
            entries.set(path, entry);
        else if (child.isDirectory())
            enter(path);
    }
    function childrenOf(folder) {
        const isNeeded = wayToProject.has(folder) || (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .below */ .Gz)(prefix, folder) !== undefined;
        if (!wayToProject.has(folder) && (0,_kinds_js__WEBPACK_IMPORTED_MODULE_4__/* .isExcludedFolder */ .$g)(folder))
            return undefined;
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, folder), { withFileTypes: true });
        }
        catch (error) {
            if (isNeeded)
                throw unreadable((0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .joinPaths */ .HS)(folder) || root, error);
            return undefined;
        }
    }
    function isNestedRepository(folder, children) {
        return !wayToProject.has(folder) && children.some(child => child.name === '.git');
    }
    enter('');
    return {
        entries,
        load: () => Promise.resolve(),
        bytes: path => (entries.get(path)?.kind === 'file' ? readFile(root, path) : undefined)
    };
}
function entryAt(root, path) {
    const stats = statsAt((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path));
    return stats && entryOf(root, path, stats);
}
function statsAt(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(file);
    }
    catch {
        return undefined;
    }
}
function readFile(root, path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path));
    }
    catch (error) {
        throw unreadable(path, error);
    }
}
function entryOf(root, path, found) {
    if (found.isSymbolicLink())
        return { path, kind: 'symlink' };
    if (!found.isFile())
        return undefined;
    return {
        path,
        kind: 'file',
        get size() {
            return statsAt((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path))?.size;
        }
    };
}
function isWorkspaceRoot(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'pnpm-workspace.yaml')))
        return true;
    if (entryAt(folder, 'package.json')?.kind !== 'file')
        return false;
    return 'workspaces' in (0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .readLeniently */ .xV)((0,_text_js__WEBPACK_IMPORTED_MODULE_7__/* .decode */ .D)(readFile(folder, 'package.json')));
}
function unreadable(path, cause) {
    return new _review_error_js__WEBPACK_IMPORTED_MODULE_8__/* .ReviewError */ .ZA(`Could not read ${path} (${(0,_review_error_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(cause)}). Make it readable, or move it away.`, { cause });
}


/***/ })

};
