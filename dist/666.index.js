export const id = 666;
export const ids = [666];
export const modules = {

/***/ 23666:
/***/ ((__webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69524);

await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .start */ .n)(process.argv.slice(2));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 69524:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ start)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(98995);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/package-root.js
var package_root = __webpack_require__(89991);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/redaction/text.js
var redaction_text = __webpack_require__(96621);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/report/plain-text.js
var plain_text = __webpack_require__(86397);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/review-error.js
var review_error = __webpack_require__(58935);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/cli/help.js
const HELP = `Reviews changes to an SAP CAP Node.js project and writes CAP-CODE-REVIEW.md.

Usage:
  cap-review [options]                  the default branch...HEAD, plus uncommitted changes
  cap-review [options] <base>..<head>   two refs; also <base>...<head>, <base> <head>, <base> vs <head>
  cap-review [options] <path>...        files or folders; "." is the whole project

Options:
  -C <dir>            the project's root (default: the current folder); paths are relative to it
  --fail-on <level>   critical (default), high, medium, low or none
  --only-new          gate on the findings that the change introduces
  --profile <name>    default or strict
  --json <file>       also write the findings as JSON
  --sarif <file>      also write the findings as SARIF 2.1.0
  --explain <rule>    print a rule's reference entry
  --list-rules        print every rule
  --help, --version

Exit code:
  0  passed, or nothing to review
  1  the gate failed
  2  refused or broken
`;

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/nearest.js
var nearest = __webpack_require__(87267);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/request.js
var request = __webpack_require__(76879);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/rules/categories.js
var categories = __webpack_require__(31924);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/cli/options.js





const FLAGS = {
    C: { type: 'string', short: 'C' },
    'fail-on': { type: 'string' },
    'only-new': { type: 'boolean' },
    profile: { type: 'string' },
    json: { type: 'string' },
    sarif: { type: 'string' },
    explain: { type: 'string' },
    'list-rules': { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean' }
};
function parseOptions(args) {
    const { tokens } = (0,external_node_util_.parseArgs)({ args, options: FLAGS, strict: false, tokens: true });
    for (const token of tokens)
        if (token.kind === 'option')
            checkFlag(token);
    const { values, positionals } = (0,external_node_util_.parseArgs)({ args, options: FLAGS, allowPositionals: true });
    if (positionals.includes(''))
        throw usageError("An argument is empty. Name a path or 'base..head'.");
    const firstOperand = tokens.find(token => token.kind !== 'option');
    return {
        help: values.help ?? false,
        version: values.version ?? false,
        listRules: values['list-rules'] ?? false,
        explain: values.explain,
        folder: values.C ?? '.',
        operands: { words: positionals, arePaths: firstOperand?.kind === 'option-terminator' },
        settings: {
            failOn: oneOf('--fail-on', values['fail-on'], [...categories/* SEVERITIES */.oC, 'none']) ?? 'critical',
            onlyNew: values['only-new'] ?? false,
            profile: oneOf('--profile', values.profile, request/* PROFILES */.j),
            jsonFile: values.json,
            sarifFile: values.sarif
        }
    };
}
function checkFlag({ name, rawName, value, inlineValue }) {
    const type = Object.entries(FLAGS).find(([known]) => known === name)?.[1].type;
    if (type === undefined) {
        const suggestion = rawName.startsWith('--') ? (0,nearest/* nearest */.p)(name, Object.keys(FLAGS)) : undefined;
        throw usageError(`Unknown option ${rawName}${suggestion === undefined ? '.' : `; did you mean --${suggestion}?`}`);
    }
    if (type === 'boolean' && value !== undefined)
        throw usageError(`${rawName} takes no value.`);
    const lacksValue = !value || (!inlineValue && value.startsWith('-'));
    if (type === 'string' && lacksValue)
        throw usageError(`${rawName} needs a value.`);
}
function oneOf(flag, value, allowed) {
    const found = allowed.find(candidate => candidate === value?.toLowerCase());
    if (found !== undefined || value === undefined)
        return found;
    throw usageError(`${flag} cannot be '${value}'. Use one of: ${allowed.join(', ')}.`);
}
function usageError(problem) {
    return new review_error/* ReviewError */.ZA(`${problem} See cap-review --help.`);
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/cli/progress.js
const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';
class Progress {
    stream;
    shownAt;
    constructor(stream) {
        this.stream = stream;
    }
    show = (step) => {
        const sinceStart = performance.now();
        const dueAt = this.shownAt === undefined ? QUIET_MS : this.shownAt + REDRAW_MS;
        if (!this.stream.isTTY || sinceStart < dueAt)
            return;
        this.stream.write(`${CLEAR_LINE}${step}…`);
        this.shownAt = sinceStart;
    };
    clear() {
        if (this.shownAt !== undefined)
            this.stream.write(CLEAR_LINE);
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/cli/run.js










const EXIT = { passed: 0, 'no-changes': 0, failed: 1, broken: 2 };
const MANIFEST = (0,external_node_path_.join)(package_root/* PACKAGE_ROOT */.Y, 'package.json');
async function start(args) {
    process.exitCode = EXIT.broken;
    process.on('uncaughtException', error => {
        printError(error);
        process.exit(EXIT.broken);
    });
    process.stdout.on('error', ignoreClosedPipe);
    try {
        process.exitCode = await run(parseOptions(args));
    }
    catch (error) {
        printError(error);
    }
}
async function run(options) {
    const information = await informationAskedFor(options);
    if (information === undefined)
        return runReview(options);
    process.stdout.write(information);
    return EXIT.passed;
}
async function informationAskedFor({ help, version, listRules, explain }) {
    if (help)
        return HELP;
    if (version)
        return `${JSON.parse((0,external_node_fs_.readFileSync)(MANIFEST, 'utf8')).version}\n`;
    if (!listRules && explain === undefined)
        return undefined;
    const book = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(370), __webpack_require__.e(713), __webpack_require__.e(305)]).then(__webpack_require__.bind(__webpack_require__, 33842));
    return explain === undefined ? book.listRules() : book.explainRule(explain);
}
async function runReview({ folder, operands, settings }) {
    const [{ review }, { selectionOf }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(370), __webpack_require__.e(338)]).then(__webpack_require__.bind(__webpack_require__, 44338)), Promise.all(/* import() */[__webpack_require__.e(370), __webpack_require__.e(237)]).then(__webpack_require__.bind(__webpack_require__, 58237))]);
    const root = (0,external_node_path_.resolve)(folder);
    const selection = await selectionOf(root, operands);
    const progress = new Progress(process.stderr);
    const request = { ...settings, root, selection, locateCompiler, onProgress: progress.show };
    const outcome = await review(request).finally(() => progress.clear());
    process.stdout.write(outcome.summary);
    return EXIT[outcome.result];
}
function locateCompiler() {
    try {
        return Promise.resolve((0,external_node_module_.createRequire)(MANIFEST).resolve('@sap/cds-compiler'));
    }
    catch {
        throw new review_error/* ReviewError */.ZA(`@sap/cds-compiler is not installed beside cap-review. Run 'npm install' in ${package_root/* PACKAGE_ROOT */.Y}.`);
    }
}
function printError(error) {
    const text = error instanceof review_error/* ReviewError */.ZA ? error.message : `The review broke: ${(0,review_error/* messageOf */.bD)(error)}. Please report this.`;
    process.stderr.write(`${(0,redaction_text/* redactText */.Rd)(text).split('\n').map(plain_text/* logSafe */.sN).join('\n')}\n`);
}
function ignoreClosedPipe(error) {
    if (error.code !== 'EPIPE')
        throw error;
}


/***/ }),

/***/ 76879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ PROFILES)
/* harmony export */ });
const PROFILES = ['default', 'strict'];


/***/ })

};
