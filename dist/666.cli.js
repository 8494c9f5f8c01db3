"use strict";
exports.id = 666;
exports.ids = [666];
exports.modules = {

/***/ 5336:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ distance),
/* harmony export */   k: () => (/* binding */ closest)
/* harmony export */ });
const peq = new Uint32Array(0x10000);
const myers_32 = (a, b) => {
    const n = a.length;
    const m = b.length;
    const lst = 1 << (n - 1);
    let pv = -1;
    let mv = 0;
    let sc = n;
    let i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        let eq = peq[b.charCodeAt(i)];
        const xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
const myers_x = (b, a) => {
    const n = a.length;
    const m = b.length;
    const mhc = [];
    const phc = [];
    const hsize = Math.ceil(n / 32);
    const vsize = Math.ceil(m / 32);
    for (let i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    let j = 0;
    for (; j < vsize - 1; j++) {
        let mv = 0;
        let pv = -1;
        const start = j * 32;
        const vlen = Math.min(32, m) + start;
        for (let k = start; k < vlen; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (let i = 0; i < n; i++) {
            const eq = peq[a.charCodeAt(i)];
            const pb = (phc[(i / 32) | 0] >>> i) & 1;
            const mb = (mhc[(i / 32) | 0] >>> i) & 1;
            const xv = eq | mv;
            const xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
            let ph = mv | ~(xh | pv);
            let mh = pv & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv = mh | ~(xv | ph);
            mv = ph & xv;
        }
        for (let k = start; k < vlen; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    let mv = 0;
    let pv = -1;
    const start = j * 32;
    const vlen = Math.min(32, m - start) + start;
    for (let k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    let score = m;
    for (let i = 0; i < n; i++) {
        const eq = peq[a.charCodeAt(i)];
        const pb = (phc[(i / 32) | 0] >>> i) & 1;
        const mb = (mhc[(i / 32) | 0] >>> i) & 1;
        const xv = eq | mv;
        const xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        let ph = mv | ~(xh | pv);
        let mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (let k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
const distance = (a, b) => {
    if (a.length < b.length) {
        const tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
const closest = (str, arr) => {
    let min_distance = Infinity;
    let min_index = 0;
    for (let i = 0; i < arr.length; i++) {
        const dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};



/***/ }),

/***/ 7267:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ didYouMean),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5336);

function nearest(name, candidates) {
    const wanted = name.toLowerCase();
    let best;
    let bestDistance = Math.min(Math.max(2, Math.floor(name.length / 3)) + 1, name.length);
    for (const candidate of candidates) {
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .I)(wanted, candidate.toLowerCase());
        if (edits < bestDistance)
            [best, bestDistance] = [candidate, edits];
    }
    return best;
}
function didYouMean(name, candidates) {
    const suggestion = nearest(name, candidates);
    return suggestion === undefined ? '.' : `; did you mean \`${suggestion}\`?`;
}


/***/ }),

/***/ 3666:
/***/ ((__webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(664);
/* harmony import */ var _short_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6857);


(0,_short_run_js__WEBPACK_IMPORTED_MODULE_1__/* .tuneForShortRun */ .D)();
await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .start */ .n)(process.argv.slice(2));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 664:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ start)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(8995);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/package-root.js
var package_root = __webpack_require__(9991);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/redaction/text.js
var redaction_text = __webpack_require__(6621);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/report/plain-text.js
var plain_text = __webpack_require__(6397);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/review-error.js
var review_error = __webpack_require__(8935);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/paths.js
var paths = __webpack_require__(442);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/cli/cache-folder.js





const CHECKSUM_BYTES = 32;
const CODE_START = CHECKSUM_BYTES + 8;
const OWNER_ONLY = 0o1700;
class CacheFolder {
    path;
    constructor(path) {
        this.path = path;
    }
    static openOutside(projectFolder) {
        const user = process.getuid?.();
        const path = (0,external_node_path_.join)((0,external_node_os_.tmpdir)(), `cap-review-cache-${user ?? 'user'}`);
        try {
            if (!(0,paths/* isOutside */._K)((0,paths/* treePath */.ON)((0,external_node_fs_.realpathSync)(projectFolder), (0,external_node_fs_.realpathSync)((0,external_node_os_.tmpdir)()))))
                return undefined;
            if (!(0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false })) {
                (0,external_node_fs_.mkdirSync)(path, OWNER_ONLY);
                (0,external_node_fs_.chmodSync)(path, OWNER_ONLY);
            }
            const stats = (0,external_node_fs_.lstatSync)(path);
            const isPrivate = user === undefined || (stats.uid === user && (stats.mode & 0o1777) === OWNER_ONLY);
            return stats.isDirectory() && isPrivate ? new CacheFolder(path) : undefined;
        }
        catch {
            return undefined;
        }
    }
    read(name) {
        try {
            const bytes = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.path, name));
            if (!checksumOf(bytes.subarray(CHECKSUM_BYTES)).equals(bytes.subarray(0, CHECKSUM_BYTES)))
                return undefined;
            return { work: bytes.readDoubleLE(CHECKSUM_BYTES), code: bytes.subarray(CODE_START) };
        }
        catch {
            return undefined;
        }
    }
    write(name, { code, work }) {
        const bytes = Buffer.concat([Buffer.alloc(CODE_START), code]);
        bytes.writeDoubleLE(work, CHECKSUM_BYTES);
        checksumOf(bytes.subarray(CHECKSUM_BYTES)).copy(bytes);
        try {
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.path, name), bytes);
        }
        catch {
        }
    }
}
const checksumOf = (content) => (0,external_node_crypto_.createHash)('sha256').update(content).digest();

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/cli/code-cache.js






const ENGINE = [process.version, process.arch, ...process.execArgv, process.env.NODE_OPTIONS].join(' ');
const CHUNK_OR_COMPILER = /\.cli\.js$|[\\/]cds-compiler[\\/]lib[\\/]/;
function cacheCompiledCode(projectFolder) {
    const cache = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : CacheFolder.openOutside(projectFolder);
    if (!cache)
        return;
    const loaded = [];
    const { extensions } = (0,external_node_module_.createRequire)(require("url").pathToFileURL(__filename).href);
    const loadPlainly = extensions['.js'];
    extensions['.js'] = (module, file) => {
        if (!CHUNK_OR_COMPILER.test(file))
            return loadPlainly(module, file);
        const source = (0,external_node_fs_.readFileSync)(file);
        const name = (0,external_node_crypto_.createHash)('sha256').update(ENGINE).update(source).digest('hex');
        const entry = cache.read(name);
        const script = new external_node_vm_.Script(wrapped(source.toString()), { filename: file, cachedData: entry?.code });
        loaded.push({ name, script, work: entry && !script.cachedDataRejected ? entry.work : 0 });
        const body = script.runInThisContext();
        return body.call(module.exports, module.exports, (id) => module.require(id), module, file, (0,external_node_path_.dirname)(file));
    };
    process.once('beforeExit', () => {
        const work = Math.round(performance.now());
        for (const { name, script } of loaded.filter(file => work > 2 * file.work)) {
            cache.write(name, { code: script.createCachedData(), work });
        }
    });
}
const wrapped = (source) => `(function (exports, require, module, __filename, __dirname) {${source}\n})`;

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
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/nearest.js
var nearest = __webpack_require__(7267);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/request.js
var request = __webpack_require__(6879);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/rules/categories.js
var categories = __webpack_require__(1924);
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
    cacheCompiledCode(options.folder);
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
    const book = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(511), __webpack_require__.e(633), __webpack_require__.e(593)]).then(__webpack_require__.bind(__webpack_require__, 9633));
    return explain === undefined ? book.listRules() : book.explainRule(explain);
}
async function runReview({ folder, operands, settings }) {
    const [{ review }, { selectionOf }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(511), __webpack_require__.e(593), __webpack_require__.e(437)]).then(__webpack_require__.bind(__webpack_require__, 437)), Promise.all(/* import() */[__webpack_require__.e(511), __webpack_require__.e(237)]).then(__webpack_require__.bind(__webpack_require__, 8237))]);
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

/***/ 6857:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ tuneForShortRun)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8877);


const LATER_OPTIMISATION = {
    20: '--interrupt-budget=500000',
    22: '--invocation-count-for-turbofan=20000',
    24: '--invocation-count-for-turbofan=20000 --invocation-count-for-maglev=2000'
};
const FEWER_COLLECTIONS = '--semi-space-growth-factor=16';
function tuneForShortRun() {
    const flags = LATER_OPTIMISATION[Number.parseInt(process.versions.node)];
    if (flags)
        (0,node_v8__WEBPACK_IMPORTED_MODULE_1__.setFlagsFromString)(`${flags} ${FEWER_COLLECTIONS}`);
}


/***/ }),

/***/ 9991:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ PACKAGE_ROOT)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3136);


const PACKAGE_ROOT = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(require("url").pathToFileURL(__filename).href)), '..');


/***/ }),

/***/ 4683:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ anchoredSecrets),
/* harmony export */   S: () => (/* binding */ secretsInProse)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6928);
/* harmony import */ var _span_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6638);


const SEPARATOR = /(?:\\?["'`])?[\])]?[ \t]{0,200}(?:=>|[!=]==?|:=?|\+?=|\|\||\?\?|%3[AD])[ \t]*|\\?["'][ \t]?,[ \t]*(?=\\?["'])|\((?=["'])|>(?=[^<\n]{1,500}<\/)/y;
const VALUE_KEY = /["']?,?\s{1,200}["']?value["']?:[ \t]*/iy;
const QUOTED = /(\\?["'`]).{0,4000}?(?<!\\)\1/y;
const WORD = /\S+/y;
const NEXT_WORDS = /(?:[ \t]{1,8}\S{1,200}){1,6}/y;
const LINE_PREFIX = /[ \t]*(?:(?:\/\/|\*|#)[ \t]*)?/y;
const PLAIN_WORD = /^[("'`]?(?:\p{L}\p{Ll}*|\p{Lu}+s?|\d{1,3}|[^\p{L}\p{N}]{1,3})(?:['’]\p{Ll}{1,2})?[.,;:!?)"'`]*$/u;
const TECHNICAL_TERM = /^`[\w.$()…]+`\W?$|^\$?\{|^\W?(?:OAuth2?|base64|i18n|SHA-?\d+|[A-Z][A-Z\d]{1,7}-\d{1,5}|https?:\S+)\W?$/;
const CODE = /^[\w$.]+\(|^[a-z]+(?:\.[A-Za-z_]+)+;?$|^[$~]\{|^[*&|>]\S{0,2}$/;
const ALIAS = /(?<!\S)\*([\w-]+)/g;
const ANCHOR = /(?<!\S)&([\w-]+)[ \t]*/g;
const LINKING_WORD = /^(?:is|was|to|-+>?|=+>?)$/i;
const STARTS_NEXT_PHRASE = /^(?:for|to|on|in|at|and|or|until|when)$/;
const UNPRONOUNCEABLE = /^(?=[a-z]{6})[a-z]*?(?:[^aeiouy\W\d_]{6}|q[^u\W\d_l])/i;
const SAYS_SOMETHING_ELSE = /(?:ed|ing|ly|ion|ment|able)$|^(?:.{1,3}|(?:in)?(?:valid|correct)|wrong|empty|null|undefined|weak|short|long|here|only|first|again|field|hash|check|reset|change|policy|length|value|sent|known|unknown|present|optional|mandatory|given|written|shown|kept|read|never|always|still|then|also|below|above|match|mismatch|store|from|with|fake|real|safe|public|secure|random|default|input|header|name|rules?|errors?|themselves|itself)$/i;
function secretsInProse(text, layout) {
    const spans = [];
    let readUntil = 0;
    for (const { 0: name, index } of (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesOf */ .th)(_names_js__WEBPACK_IMPORTED_MODULE_0__/* .SECRET_NAMES */ .AS, text)) {
        const kind = (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .kindOfName */ .f$)(name);
        if (!kind || index < readUntil)
            continue;
        const after = index + name.length;
        const separator = (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAt */ .pF)(SEPARATOR, text, after) || (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAt */ .pF)(VALUE_KEY, text, after);
        if (!separator)
            spans.push(...mentionedValues(text, after, kind, layout));
        const span = separator && assignedValue(text, after + separator.length, kind, layout);
        if (!span)
            continue;
        readUntil = span.end;
        if (!holdsNoSecret(text.slice(span.start, span.end), kind))
            spans.push(span);
    }
    return spans;
}
function anchoredSecrets(text, secrets) {
    const kinds = new Map();
    for (const { start, end, kind } of secrets) {
        for (const [, name = ''] of (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesOf */ .th)(ALIAS, text.slice(start, end)))
            kinds.set(name, kind);
    }
    return (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesOf */ .th)(ANCHOR, text).flatMap(({ 0: anchor, 1: name = '', index }) => {
        const kind = kinds.get(name);
        kinds.delete(name);
        return (kind && assignedValue(text, index + anchor.length, kind, 'lines')) || [];
    });
}
function assignedValue(text, start, kind, layout) {
    const first = (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAt */ .pF)(QUOTED, text, start) || (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAt */ .pF)(WORD, text, start);
    const bracketed = /^[{[]/.test(first) ? endOfBrackets(text, start) : start;
    if (layout === 'lines') {
        const end = endOfBlock(text, start, bracketed);
        return { start, end, kind, values: valuesIn(text.slice(start, end), first, kind) };
    }
    const goesOnInWords = PLAIN_WORD.test(first) && !(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isChosenByPeople */ .Fu)(kind) && text[start - 1] === ' ';
    if (!first || goesOnInWords)
        return undefined;
    return { start, end: Math.max(bracketed, start + lengthOfValue(first)), kind };
}
function lengthOfValue(word) {
    return word.startsWith('`') ? word.length : word.replace(/`\W?$/, '').length;
}
function mentionedValues(text, after, kind, layout) {
    const words = (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesOf */ .th)(/\S+/g, (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAt */ .pF)(NEXT_WORDS, text, after)).filter(([word]) => word !== '*/');
    return words.flatMap(({ 0: word, index }, position) => {
        const start = after + index;
        const isNext = layout === 'lines' && (position === 0 || LINKING_WORD.test(words[position - 1]?.[0] ?? ''));
        const quoted = isNext ? (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAt */ .pF)(QUOTED, text, start) : '';
        const following = words[position + 1]?.[0];
        const endsRemark = following === undefined || STARTS_NEXT_PHRASE.test(following) || /[,;.]$/.test(word);
        const standsOut = isOddWord(word) || UNPRONOUNCEABLE.test(word) || (endsRemark && mayBePlainSecret(word, kind));
        if (!quoted && !hasLetterAndDigit(word) && !(isNext && standsOut))
            return [];
        const value = quoted || (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAt */ .pF)(WORD, text, start);
        return { start, end: start + value.length, kind, values: valuesIn(value, value, kind) };
    });
}
function mayBePlainSecret(word, kind) {
    return (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isChosenByPeople */ .Fu)(kind) && !SAYS_SOMETHING_ELSE.test(word.replace(/[.,;:!?]$/, ''));
}
function hasLetterAndDigit(word) {
    return word.length >= 6 && /\d/.test(word) && /[a-z]/i.test(word) && !TECHNICAL_TERM.test(word);
}
function isOddWord(word) {
    return word.length >= 4 && !PLAIN_WORD.test(word) && !TECHNICAL_TERM.test(word);
}
function endOfBrackets(text, start) {
    let depth = 0;
    for (let position = start; position < text.length; position++) {
        const char = text.charAt(position);
        if (char === '\\')
            position++;
        else if (char === '"' || char === "'")
            position += Math.max((0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAt */ .pF)(QUOTED, text, position).length - 1, 0);
        else if (char === '{' || char === '[')
            depth++;
        else if ((char === '}' || char === ']') && --depth === 0)
            return position + 1;
    }
    return text.length;
}
function endOfBlock(text, start, from) {
    const lineStart = text.lastIndexOf('\n', start - 1) + 1;
    const prefix = (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAt */ .pF)(LINE_PREFIX, text, lineStart).length;
    const depth = prefix + (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAt */ .pF)(/(?:- +){0,8}/y, text, lineStart + prefix).length;
    let end = (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .endOfLine */ .vT)(text, from);
    const startsBelow = /^(?:#.*)?$/.test(text.slice(start, end));
    for (let line = end + 1; line < text.length; line = (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .endOfLine */ .vT)(text, line) + 1) {
        const indent = (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAt */ .pF)(LINE_PREFIX, text, line);
        const content = text.slice(line + indent.length, (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .endOfLine */ .vT)(text, line));
        const isYamlComment = indent.includes('#') && !text.slice(lineStart, lineStart + prefix).includes('#');
        if (content === '' || isYamlComment)
            continue;
        const isListItem = startsBelow && indent.length === depth && content.startsWith('- ');
        const isAwaited = /[+\\]$/.test(text.charAt(end - 1)) || (end === start && !content.includes(':'));
        if (indent.length <= depth && !isListItem && !isAwaited)
            break;
        end = (0,_span_js__WEBPACK_IMPORTED_MODULE_1__/* .endOfLine */ .vT)(text, line);
    }
    return end;
}
function holdsNoSecret(value, kind) {
    if (value.length > 200)
        return false;
    const leaves = value.replace(/\b(?:kind|strategy)\\?["']?:/g, '').split(/[\s,{}"'`\\]+/);
    return leaves.every(leaf => (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isHarmless */ .EW)(leaf, kind));
}
function valuesIn(value, first, kind) {
    const unquoted = /^(\\?["'`])(.*)\1$/.exec(first)?.[2];
    const words = value.split(/[\s"'`,;&]+/).filter(word => hasLetterAndDigit(word) && !CODE.test(word));
    if (unquoted !== undefined)
        return [unquoted, ...words];
    const isAlone = value.replace(/\s#.*/, '').trim() === first && !CODE.test(first);
    return isAlone && (!PLAIN_WORD.test(first) || mayBePlainSecret(first, kind)) ? [first, ...words] : words;
}


/***/ }),

/***/ 6928:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AS: () => (/* binding */ SECRET_NAMES),
/* harmony export */   EW: () => (/* binding */ isHarmless),
/* harmony export */   Fu: () => (/* binding */ isChosenByPeople),
/* harmony export */   f$: () => (/* binding */ kindOfName),
/* harmony export */   oQ: () => (/* binding */ isBareName)
/* harmony export */ });
const KINDS = [
    'client-secret',
    'secret',
    'password',
    'passwd',
    'passphrase',
    'pwd',
    'token',
    'api-key',
    'authorization',
    'auth',
    'credentials',
    'certificate',
    'cert',
    'private-key',
    'signing-key',
    'encryption-key',
    'master-key',
    'hmac-key',
    'secret-key',
    'access-key'
];
const lettersOf = (name) => name.toLowerCase().replace(/[^a-z]/g, '');
const KIND_BY_LETTERS = new Map(KINDS.map(kind => [lettersOf(kind), kind]));
const spellings = (kind) => kind
    .split('-')
    .map(word => [...word].join('[-_]?'))
    .join('[-_ .]?');
const ENDING = `(${KINDS.map(spellings).join('|')})[-_]{0,2}`;
const ENDING_OF_NAME = new RegExp(`${ENDING}(?:\\d|(?<=secret|password|key)s)?$`, 'i');
const LONGEST_ENDING = 32;
const LAST_LETTERS = new RegExp(`(?:${KINDS.map(kind => kind.slice(-3)).join('|')})$|[-_]|[\\ds]$`, 'i');
const SECRET_NAMES = new RegExp(`${ENDING}(?![\\w$])`, 'gi');
function kindOfName(name) {
    if (!LAST_LETTERS.test(name.slice(-3)))
        return undefined;
    const ending = ENDING_OF_NAME.exec(name.slice(-LONGEST_ENDING))?.[1];
    return ending === undefined ? undefined : KIND_BY_LETTERS.get(lettersOf(ending));
}
const isBareName = (text) => /^[a-z_ -]+$/i.test(text) && KIND_BY_LETTERS.has(lettersOf(text));
const isChosenByPeople = (kind) => /^p(ass|wd)|secret$/.test(kind);
const AUTH_KIND = /^(?:(?:mocked|mock|dummy|basic|jwt|xsuaa|uaa|ias|custom|none)(?:-auth)?|true|false|null)$/i;
const SCHEME = /^(?:Bearer|Basic) ?$/i;
const VERSION_RANGE = /^(?:[~^]\d+(?:\.\d+){0,2}|\d{1,2}\.\d{1,2}\.\d{1,2})$/;
const PUNCTUATION_ONLY = /^(?:\s|\\[nrt])*[^\p{L}\p{N}]{0,2}\s*$/u;
const LONGEST_HARMLESS = 40;
function isHarmless(value, kind) {
    if (value.length > LONGEST_HARMLESS)
        return false;
    if (PUNCTUATION_ONLY.test(value) || SCHEME.test(value))
        return true;
    return (AUTH_KIND.test(value) || VERSION_RANGE.test(value)) && !isChosenByPeople(kind);
}


/***/ }),

/***/ 9296:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cr: () => (/* binding */ secretsByShape),
/* harmony export */   jv: () => (/* binding */ doubtsIn),
/* harmony export */   sw: () => (/* binding */ unclassifiedWords),
/* harmony export */   z8: () => (/* binding */ readsAsWords)
/* harmony export */ });
/* harmony import */ var _span_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6638);

const SHAPES = [
    { kind: 'pem', pattern: /-{4,5} ?BEGIN [A-Z0-9 ]{1,60}-{4,5}(?:[^]*?-{4,5} ?END [A-Z0-9 ]{1,60}-{4,5}|[^]*)/g },
    { kind: 'jwt', pattern: /(?<![\w-])eyJ[\w-]{5,9999}\.[\w-]{2,9999}(?:\.[\w-]*){0,3}/g },
    { kind: 'bearer', pattern: /\bBearer(?:[ \t]{1,8}|%20)([\w.~+/=-]{4,9999})/gi, accepts: isCredential },
    { kind: 'basic', pattern: /\bBasic(?:[ \t]{1,8}|%20)([\w+/=-]{4,9999})/gi, accepts: isCredential },
    {
        kind: 'basic',
        pattern: /(?:\s-u |\s--user[ =]|(?:Buffer\.from|btoa)\()['"`]?[\w.@-]{1,100}:(?!\$|\/\/)([^\s'"`]{3,200})/g
    },
    { kind: 'aws-key-id', pattern: /(?:AKIA|ASIA|AGPA|AIDA|AROA|ANPA|ABIA|ACCA)[A-Z0-9]{16,9999}/g },
    { kind: 'slack-token', pattern: /(?:xox[a-z]|xapp)-[\w-]{8,9999}/g },
    { kind: 'slack-token', pattern: /hooks\.slack\.com\/services\/([\w/]{8,9999})/g },
    { kind: 'github-token', pattern: /(?:gh[pousr]_[A-Za-z0-9]{16,9999}|github_pat_\w{16,9999})/g },
    { kind: 'npm-token', pattern: /npm_[A-Za-z0-9]{20,9999}/g },
    { kind: 'api-key', pattern: /(?<![A-Za-z0-9])sk(?:-|_live_|_test_)[\w-]{16,9999}/g },
    { kind: 'client-secret', pattern: /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}\$[\w+/=-]{8,9999}/gi },
    { kind: 'hex', pattern: /(?<![a-z\d])(?=[a-z\d]{32})[a-z\d]+/gi, accepts: run => /[\da-f]{32}/i.test(run) },
    { kind: 'base64', pattern: /(?<![\w+/-])(?=[\w+/-]{40})[\w+/-]+={0,2}/g, accepts: isEncoded }
];
const URL_LOGIN = /:\/\/([^\s:/'"`]{0,256}):([^\s'"`]{1,512})@/g;
const PORT_AND_PATH = /^(?:\d{1,5}|\$\{[^}]*\})\//;
const INTERPOLATION = /^\$\{[\w.]*\}$/;
const SHORTEST_SHAPE = 7;
const LONGEST_PASSWORD = 100;
function secretsByShape(text) {
    if (text.length < SHORTEST_SHAPE)
        return [];
    const spans = urlLogins(text);
    for (const { kind, pattern, accepts } of SHAPES) {
        for (const match of (0,_span_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesOf */ .th)(pattern, text)) {
            const secret = match[1] ?? match[0];
            if (accepts && !accepts(secret))
                continue;
            const end = match.index + match[0].length;
            const span = { start: end - secret.length, end, kind, values: [secret] };
            spans.push(kind === 'hex' || kind === 'base64' ? widened(span, text) : span);
        }
    }
    return spans;
}
function widened(span, text) {
    const before = text
        .slice(Math.max(0, span.start - LONGEST_PASSWORD), span.start)
        .split(/[\s'"`]/)
        .at(-1) ?? '';
    const [after = ''] = text.slice(span.end, span.end + LONGEST_PASSWORD).split(/[\s'"`]/, 1);
    const isRandom = (rest) => rest.length > 3 && (/[!#$%*^~]/.test(rest) || !readsAsWords(rest));
    return {
        ...span,
        start: span.start - (isRandom(before) ? before.length : 0),
        end: span.end + (isRandom(after) ? after.length : 0)
    };
}
function urlLogins(text) {
    const spans = [];
    for (const { 0: whole, 2: password = '', index } of (0,_span_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesOf */ .th)(URL_LOGIN, text)) {
        if (PORT_AND_PATH.test(password) || INTERPOLATION.test(password))
            continue;
        spans.push({ start: index + '://'.length, end: index + whole.length - 1, kind: 'url-login', values: [password] });
    }
    return spans;
}
function isCredential(word) {
    if (word.length >= 16 || (word.length >= 6 && shareOfVowels(word) < 0.1))
        return true;
    return word !== 'OData' && !/^(?:[A-Z]?[a-z]+|[A-Z]+)(?:[-/][A-Za-z][a-z]*)*\.*$/.test(word);
}
const SCATTERED = /\d\D+\d\D+\d|[A-Z]{3}[a-z].*[A-Z]{3}/;
function isEncoded(run) {
    const characters = run.replace(/[-_/+]/g, '');
    const isRuler = characters.length < run.length / 2;
    if (isRuler || !/[A-Za-z]/.test(run))
        return false;
    if (run.endsWith('=') || !readsAsWords(run))
        return true;
    return characters.length === run.length && (shareOfVowels(run) < 0.3 || SCATTERED.test(run.slice(0, 200)));
}
const shareOfVowels = (text) => 1 - text.replace(/[aeiouy]/gi, '').length / text.length;
const WORD_PARTS = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;
const UNPRONOUNCEABLE = /[^aeiouy]{6}|^[^aeiouy]{5}$|^\d+$/i;
const LONGEST_WORD = 20;
function readsAsWords(text) {
    const parts = text.match(WORD_PARTS) ?? [];
    const inWords = parts.filter(isWord).join('').length;
    const inAll = parts.join('').length;
    return inWords >= 0.75 * inAll && inAll >= 3.2 * parts.length;
}
function isWord(part) {
    if (part === 'https')
        return true;
    if (part.length < 3 || UNPRONOUNCEABLE.test(part))
        return false;
    return part.length <= LONGEST_WORD || (shareOfVowels(part) >= 0.33 && shareOfVowels(part) <= 0.55);
}
const LONG_WORD = /(?<![^\s'"`])(?=[^\s'"`]{20})[^\s'"`]+/g;
const LONG_PIECE = /[^/\\.:=(),;{}<>[\]?&#]{20,9999}/g;
const PATH_OR_CODE = /[/({[>=]|^@[A-Z]\w*\.|^[a-z]+\./;
const USUAL_DIGITS = /\bv\d\b|i18n|\[\d\]/g;
const BASE64 = /^[A-Za-z\d+/]+={0,2}$/;
const UNLIKE_A_PATH = /[+=]|\d[A-Za-z]/;
function isPathOrCode(word) {
    const rest = word.replace(USUAL_DIGITS, '');
    if (BASE64.test(word) && UNLIKE_A_PATH.test(rest))
        return false;
    return PATH_OR_CODE.test(word) && readsAsWords(rest);
}
const mixesCasesAndDigits = (word) => /[a-z]/.test(word) && /[A-Z]/.test(word) && /\d/.test(word);
function unclassifiedWords(text) {
    const spans = [];
    for (const { 0: word, index } of (0,_span_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesOf */ .th)(LONG_WORD, text)) {
        if (!mixesCasesAndDigits(word))
            continue;
        const pieces = word.match(LONG_PIECE)?.filter(mixesCasesAndDigits) ?? [];
        if (pieces.length === 0 && isPathOrCode(word))
            continue;
        spans.push({ start: index, end: index + word.length, kind: _span_js__WEBPACK_IMPORTED_MODULE_0__/* .UNCLASSIFIED */ .zT, values: [word, ...pieces] });
    }
    return spans;
}
function doubtsIn(text, { start, end }, secrets) {
    if (end - start < 20)
        return [];
    let rest = '';
    for (const secret of (0,_span_js__WEBPACK_IMPORTED_MODULE_0__/* .overlapping */ .qq)(secrets, { start, end })) {
        rest += text.slice(start + rest.length, Math.max(secret.start, start));
        rest += ' '.repeat(Math.min(secret.end, end) - start - rest.length);
    }
    return (0,_span_js__WEBPACK_IMPORTED_MODULE_0__/* .shifted */ .wI)(unclassifiedWords(rest + text.slice(start + rest.length, end)), start);
}


/***/ }),

/***/ 6638:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iv: () => (/* binding */ masked),
/* harmony export */   Zu: () => (/* binding */ merged),
/* harmony export */   pF: () => (/* binding */ matchAt),
/* harmony export */   qf: () => (/* binding */ placeholder),
/* harmony export */   qq: () => (/* binding */ overlapping),
/* harmony export */   th: () => (/* binding */ matchesOf),
/* harmony export */   vT: () => (/* binding */ endOfLine),
/* harmony export */   wI: () => (/* binding */ shifted),
/* harmony export */   zT: () => (/* binding */ UNCLASSIFIED)
/* harmony export */ });
const UNCLASSIFIED = 'unclassified';
const placeholder = (kind) => `[REDACTED:${kind}]`;
function merged(spans) {
    const result = [];
    for (const { start, end, kind } of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
        const last = result.at(-1);
        if (last && start <= last.end)
            last.end = Math.max(last.end, end);
        else
            result.push({ start, end, kind });
    }
    return result;
}
function masked(text, spans, replacement = placeholder) {
    let result = '';
    let position = 0;
    for (const span of merged(spans)) {
        result += text.slice(position, span.start) + replacement(span.kind);
        position = span.end;
    }
    return result + text.slice(position);
}
function overlapping(ranges, { start, end }) {
    let low = 0;
    for (let high = ranges.length; low < high;) {
        const middle = (low + high) >> 1;
        if (ranges[middle].end <= start)
            low = middle + 1;
        else
            high = middle;
    }
    let past = low;
    while ((ranges[past]?.start ?? end) < end)
        past++;
    return ranges.slice(low, past);
}
function shifted(spans, offset) {
    return spans.map(span => ({ ...span, start: span.start + offset, end: span.end + offset }));
}
function endOfLine(text, position) {
    const end = text.indexOf('\n', position);
    return end < 0 ? text.length : end;
}
function matchAt(pattern, text, position) {
    pattern.lastIndex = position;
    return pattern.test(text) ? text.slice(position, pattern.lastIndex) : '';
}
function matchesOf(pattern, text) {
    const matches = [];
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text))
        matches.push(match);
    return matches;
}


/***/ }),

/***/ 6621:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ secretsInPath),
/* harmony export */   Rd: () => (/* binding */ redactText),
/* harmony export */   ZW: () => (/* binding */ isCommitRef),
/* harmony export */   qC: () => (/* binding */ secretsInSentence)
/* harmony export */ });
/* harmony import */ var _in_prose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4683);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9296);
/* harmony import */ var _span_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6638);



const COMMIT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/;
const BEFORE_COMMIT_ID = /(?:\b(?:commit|ref|base|head|between|and|of|at|for|from|to|resolve|compare)\b\W{1,3}|\.\.|(?:commits|trees|blobs|compare|tarball)\/)$/i;
const STEPS = /[^/\\]+/g;
function redactText(text) {
    const isCommitId = ({ start, end }) => COMMIT_ID.test(text.slice(start, end)) && BEFORE_COMMIT_ID.test(text.slice(Math.max(0, start - 12), start));
    return (0,_span_js__WEBPACK_IMPORTED_MODULE_2__/* .masked */ .Iv)(text, secretsInSentence(text).filter(span => !isCommitId(span)));
}
function secretsInSentence(text) {
    const wordAt = ({ start, end }) => text.slice(start, end);
    const shapes = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__/* .secretsByShape */ .cr)(text).filter(span => span.kind !== 'base64' || !isPath(wordAt(span)));
    const classified = (0,_span_js__WEBPACK_IMPORTED_MODULE_2__/* .merged */ .Zu)([...(0,_in_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .secretsInProse */ .S)(text, 'sentence'), ...shapes]);
    const doubts = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__/* .doubtsIn */ .jv)(text, { start: 0, end: text.length }, classified);
    return [...classified, ...doubts.filter(span => !isOrdinary(wordAt(span)))];
}
const isOrdinary = (word) => (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__/* .readsAsWords */ .z8)(word) || isPath(word);
function isPath(word) {
    const steps = word.match(STEPS) ?? [];
    const plain = steps.filter(step => /^[a-z][a-z_.-]{2,}[.:,]?$/.test(step));
    return plain.length >= 2 && !steps.some(isRandom);
}
function isRandom(step) {
    const pieces = step.split(/[-_.+]/);
    if (pieces.some(piece => piece.length >= 20 && !COMMIT_ID.test(piece) && !(0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__/* .readsAsWords */ .z8)(piece)))
        return true;
    const irregular = pieces.filter(piece => /[a-z]/.test(piece) && /.[A-Z]/.test(piece) && !(0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__/* .readsAsWords */ .z8)(piece));
    return irregular.join('').length >= 20;
}
function secretsInPath(path) {
    const randomSteps = (0,_span_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesOf */ .th)(STEPS, path).filter(([step]) => step.length >= 40 && isRandom(step));
    return [
        ...(0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__/* .secretsByShape */ .cr)(path).filter(span => span.kind !== 'base64'),
        ...randomSteps.flatMap(({ 0: step, index }) => (0,_span_js__WEBPACK_IMPORTED_MODULE_2__/* .shifted */ .wI)((0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__/* .secretsByShape */ .cr)(step), index))
    ];
}
const isCommitRef = (ref) => COMMIT_ID.test(ref.replace(/[~^][\d~^]{0,20}$/, ''));


/***/ }),

/***/ 6397:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jc: () => (/* binding */ MODE_NAMES),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   Uq: () => (/* binding */ REPORT_FILE),
/* harmony export */   g8: () => (/* binding */ pathAndLines),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   pe: () => (/* binding */ ZERO_WIDTH_SPACE),
/* harmony export */   sN: () => (/* binding */ logSafe),
/* harmony export */   tQ: () => (/* binding */ SEVERITY_NAMES),
/* harmony export */   yy: () => (/* binding */ visibleCode)
/* harmony export */ });
const REPORT_FILE = 'CAP-CODE-REVIEW.md';
const MODE_NAMES = {
    A: 'A: branch compare',
    B: 'B: explicit files',
    C: 'C: default diff'
};
const SEVERITY_NAMES = {
    critical: 'Critical',
    high: 'High',
    medium: 'Medium',
    low: 'Low'
};
const INVISIBLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const ZERO_WIDTH_SPACE = '\u200b';
function escaped(char) {
    return char === '\n' ? '\\n' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
const oneLine = (text) => text.replace(INVISIBLE, escaped);
function visibleCode(code) {
    return code.replace(INVISIBLE, char => (char === '\n' || char === '\t' ? char : escaped(char)));
}
function logSafe(text) {
    return oneLine(text)
        .replaceAll('##[', `##${ZERO_WIDTH_SPACE}[`)
        .replace(/^(\s*):(?=:)/, `$1:${ZERO_WIDTH_SPACE}`);
}
function pathAndLines({ path, line, endLine }) {
    return endLine > line ? `${path}:${line}-${endLine}` : `${path}:${line}`;
}
const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;
function encodePath(path) {
    const wellFormed = Buffer.from(path).toString();
    const encoded = wellFormed.split('/').map(encodeURIComponent).join('/');
    return encoded.replaceAll('(', '%28').replaceAll(')', '%29');
}


/***/ }),

/***/ 6879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ PROFILES)
/* harmony export */ });
const PROFILES = ['default', 'strict'];


/***/ }),

/***/ 8935:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   ZA: () => (/* binding */ ReviewError),
/* harmony export */   bD: () => (/* binding */ messageOf)
/* harmony export */ });
class ReviewError extends Error {
}
class Refusal extends ReviewError {
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}


/***/ }),

/***/ 1924:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R6: () => (/* binding */ CATEGORIES),
/* harmony export */   hs: () => (/* binding */ BOOKS),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
const SEVERITIES = ['critical', 'high', 'medium', 'low'];
const CATEGORIES = {
    Security: 'critical',
    Concurrency: 'critical',
    'Runtime exception risk': 'high',
    Performance: 'high',
    'Dependency hygiene': 'high',
    'Missing/incorrect JSDoc': 'medium',
    'Hardcoded user-facing messages (i18n)': 'medium',
    'Dead code': 'low',
    'Unnecessary comments': 'low',
    'Unused code': 'low'
};
const BOOKS = {
    security: { page: 'security-checklist.md', category: 'Security' },
    concurrency: { page: 'concurrency-checklist.md', category: 'Concurrency' },
    runtime: { page: 'runtime-exceptions.md', category: 'Runtime exception risk' },
    performance: { page: 'performance-checklist.md', category: 'Performance' },
    dependencies: { page: 'dependency-hygiene.md', category: 'Dependency hygiene' },
    jsdoc: { page: 'jsdoc-conventions.md', category: 'Missing/incorrect JSDoc' },
    i18n: { page: 'i18n-conventions.md', category: 'Hardcoded user-facing messages (i18n)' },
    quality: { page: 'code-quality-checklist.md', category: 'Dead code' },
    mobile: { page: 'mobile-offline.md', category: 'Runtime exception risk' }
};


/***/ }),

/***/ 442:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gz: () => (/* binding */ below),
/* harmony export */   HS: () => (/* binding */ joinPaths),
/* harmony export */   ON: () => (/* binding */ treePath),
/* harmony export */   _K: () => (/* binding */ isOutside),
/* harmony export */   bQ: () => (/* binding */ foldersAround),
/* harmony export */   cD: () => (/* binding */ comparePaths)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);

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


/***/ })

};
;