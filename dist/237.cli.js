"use strict";
exports.id = 237;
exports.ids = [237];
exports.modules = {

/***/ 8237:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   selectionOf: () => (/* binding */ selectionOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _source_git_clone_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8061);
/* harmony import */ var _source_git_locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1887);
/* harmony import */ var _source_working_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2938);




const RANGE = /^(|.*?[^./\\])\.{2,3}(|[^./\\].*)$/;
async function selectionOf(root, { words, arePaths }) {
    const [first, second, third] = words;
    if (first === undefined)
        return { mode: 'C' };
    const existing = words.filter(word => (0,_source_working_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .statsAt */ .Ze)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, word)));
    const files = { mode: 'B', paths: words };
    if (arePaths || existing.length === words.length)
        return files;
    if (second === undefined) {
        const [, base, head] = RANGE.exec(first) ?? [];
        return base === undefined ? files : comparison(base || 'HEAD', head || 'HEAD');
    }
    if (third !== undefined)
        return words.length === 3 && second === 'vs' ? comparison(first, third) : files;
    return (await isMistypedPath(root, existing)) ? files : comparison(first, second);
}
function comparison(base, head) {
    return { mode: 'A', base: { ref: base, label: base }, head: { ref: head, label: head } };
}
async function isMistypedPath(root, [existing]) {
    if (existing === undefined)
        return false;
    const repository = (0,_source_working_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .statsAt */ .Ze)(root) && (0,_source_git_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .locateRepository */ .Z)(root);
    return !repository || (await new _source_git_clone_js__WEBPACK_IMPORTED_MODULE_1__/* .Clone */ .i(repository.root).findAlsoOnOrigin(existing)) === undefined;
}


/***/ }),

/***/ 8061:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ Clone),
  w: () => (/* binding */ FETCH_HISTORY)
});

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/review-error.js
var review_error = __webpack_require__(8935);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/git/git.js
var git = __webpack_require__(3105);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/source/git/objects.js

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
        const output = await (0,git/* git */.$Y)(this.root, ['ls-tree', '-r', '-z', '--full-tree', ...sizes, '--end-of-options', commit]);
        return (0,git/* fieldsOf */.Pf)(output).map(entryOf);
    }
    async read(ids) {
        const present = await this.idsOfPartialClone();
        const wanted = [...new Set(ids)].filter(id => present?.has(id) ?? true);
        if (wanted.length === 0)
            return new Map();
        return blobsOf(await (0,git/* git */.$Y)(this.root, ['cat-file', '--batch', '--buffer'], { input: `${wanted.join('\n')}\n` }));
    }
    idsOfPartialClone() {
        this.partialListing ??= listIfPartial(this.root);
        return this.partialListing;
    }
}
async function listIfPartial(root) {
    const { code } = await (0,git/* tryGit */.Ii)(root, [
        'config',
        '--get-regexp',
        '^(extensions\\.partialclone|remote\\..*\\.promisor)$'
    ]);
    if (code !== 0)
        return undefined;
    const output = await (0,git/* git */.$Y)(root, ['cat-file', '--batch-all-objects', '--unordered', '--batch-check=%(objectname)']);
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

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/source/git/clone.js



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
        this.objects = new ObjectStore(root);
    }
    async find(ref) {
        const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`];
        const { code, stdout } = await (0,git/* tryGit */.Ii)(this.root, args);
        const id = stdout.toString().trim();
        return code === 0 && /^[0-9a-f]+$/.test(id) ? id : undefined;
    }
    async findAlsoOnOrigin(ref) {
        return (await this.find(ref)) ?? (await this.find(`origin/${ref}`));
    }
    async isShallow() {
        return (await (0,git/* git */.$Y)(this.root, ['rev-parse', '--is-shallow-repository'])).toString().trim() === 'true';
    }
    async defaultBranch() {
        const format = '--format=%(refname) %(objectname) %(symref)';
        const lines = (await (0,git/* git */.$Y)(this.root, ['for-each-ref', format, ...DEFAULT_BRANCHES])).toString().split('\n');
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
        throw new review_error/* ReviewError */.ZA(`Unknown ref '${ref}': no such branch, tag or commit, here or on origin. ${advice}`);
    }
    async findMergeBase(base, head) {
        const args = ['merge-base', '--end-of-options', base, head];
        const answer = await (0,git/* tryGit */.Ii)(this.root, args);
        if (answer.code === 0)
            return answer.stdout.toString().trim();
        if (answer.code === 1)
            return undefined;
        throw (0,git/* gitFailure */.tv)(args, answer);
    }
    async mergeBase(base, head) {
        const id = await this.findMergeBase(base, head);
        if (id !== undefined || !(await this.isShallow()))
            return id;
        throw new review_error/* ReviewError */.ZA(`This clone is shallow: the history that joins base and head is missing. ${FETCH_HISTORY}`);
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
    return new review_error/* ReviewError */.ZA(`This clone is partial: it lacks the content of ${path} at ${commit.slice(0, 7)}, and the review never fetches. ` +
        "Fetch it with 'git fetch --refetch --no-filter', or clone without a filter.");
}


/***/ }),

/***/ 3105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   tv: () => (/* binding */ gitFailure)
/* harmony export */ });
/* unused harmony export GitMissing */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var _package_root_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9991);
/* harmony import */ var _review_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8935);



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

/***/ 1887:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ locateRepository),
/* harmony export */   i: () => (/* binding */ locateAbove)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(442);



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

/***/ 2938:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TA: () => (/* binding */ readFile),
/* harmony export */   Ze: () => (/* binding */ statsAt),
/* harmony export */   _f: () => (/* binding */ entryAt),
/* harmony export */   gv: () => (/* binding */ workingFolder),
/* harmony export */   xc: () => (/* binding */ placementOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _review_error_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8935);
/* harmony import */ var _git_locate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1887);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4525);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(786);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(442);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(655);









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
;