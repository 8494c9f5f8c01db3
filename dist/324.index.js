export const id = 324;
export const ids = [324,107];
export const modules = {

/***/ 74324:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  examine: () => (/* binding */ examine)
});

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/model/compilation.js
var compilation = __webpack_require__(94992);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/analysis/model/notes.js

const listed = (names) => [...new Set(names)]
    .sort()
    .map(name => `\`${name}\``)
    .join(', ');
function unresolvedNotes(project) {
    if (!(0,compilation/* wasCompiled */.J)(project))
        return [];
    const { unresolved, broken } = (0,compilation/* compilationOf */.V)(project).sources;
    const unseen = unresolved
        .filter(({ leadsTo }) => leadsTo.kind === 'unseen')
        .map(using => using.packageName ?? using.specifier);
    const notes = [];
    if (unseen.length > 0) {
        notes.push(`The model imports what is not in the repository, so rules are silent about what comes from ${listed(unseen)}.`);
    }
    if (broken.length > 0) {
        notes.push(`Most rules are silent about the definitions named in CDS files that could not be parsed: ${listed(broken)}.`);
    }
    return notes;
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/packages/cap-version.js
var cap_version = __webpack_require__(34686);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/syntax/scripts.js
var syntax_scripts = __webpack_require__(54133);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/files.js + 2 modules
var source_files = __webpack_require__(88378);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/scope/layout.js
var layout = __webpack_require__(42191);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/scope/relevance.js
var relevance = __webpack_require__(28750);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/scope/projects.js



async function projectOf(scope, compilerPath) {
    const { files, folders, change } = scope;
    return {
        files,
        folders,
        reviewed: new Set(scope.reviewed),
        reviewedTests: new Set(scope.tests),
        compilerPath,
        change: change && {
            base: await baseOf(change, scope, compilerPath),
            paths: new Set([...change.paths, ...change.outside])
        }
    };
}
async function baseOf({ mergeBase, paths }, { configuration }, compilerPath) {
    await mergeBase.load(layout/* MANIFESTS */.V4);
    const folders = (0,layout/* foldersOf */.pd)(mergeBase);
    const filter = new relevance/* RelevanceFilter */.K(folders, configuration);
    const earlier = paths.filter(path => mergeBase.isFile(path));
    const reviewed = earlier.filter(path => filter.of(path) === 'reviewed');
    const tests = earlier.filter(path => filter.of(path) === 'test');
    const files = await (0,source_files/* openFiles */.K)(mergeBase, folders, [...reviewed, ...tests]);
    const isReadable = (path) => files.text(path) !== undefined;
    return {
        files,
        folders,
        reviewed: new Set(reviewed.filter(isReadable)),
        reviewedTests: new Set(tests.filter(isReadable)),
        compilerPath
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/paths.js
var paths = __webpack_require__(60442);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/findings/give-way.js
function giveWay(findings) {
    const withPrecedence = new Set(findings.flatMap(finding => finding.rule.givesWayTo ?? []));
    const stronger = findings.filter(finding => withPrecedence.has(finding.rule.id));
    const taken = new Set(stronger.flatMap(finding => [finding, ...(finding.covers ?? [])].flatMap(place => placesOf(place, finding.rule.id))));
    const isTaken = (finding, id) => placesOf(finding, id).some(place => taken.has(place));
    return findings.filter(finding => !finding.rule.givesWayTo?.some(id => isTaken(finding, id)));
}
function placesOf({ path, line, endLine }, id) {
    return Array.from({ length: endLine - line + 1 }, (_, offset) => `${id}\0${path}\0${line + offset}`);
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/handlers/symbols.js
var symbols = __webpack_require__(41562);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/syntax/functions.js
var functions = __webpack_require__(14616);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/syntax/importers.js
var importers = __webpack_require__(18498);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/syntax/nodes.js
var nodes = __webpack_require__(53488);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/fact.js
var fact = __webpack_require__(70807);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/review-error.js
var review_error = __webpack_require__(58935);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/findings/culprit.js
function fileThatBreaks(rule, project) {
    const breaks = (paths) => throwsOn(rule, { ...project, reviewed: new Set(paths) });
    if (breaks([]))
        return undefined;
    let suspects = [...project.reviewed];
    while (suspects.length > 1) {
        const half = suspects.slice(0, suspects.length / 2);
        suspects = breaks(half) ? half : suspects.slice(half.length);
    }
    return breaks(suspects) ? suspects[0] : undefined;
}
function throwsOn(rule, project) {
    try {
        Array.from(rule.project?.(project) ?? []);
        return false;
    }
    catch {
        return true;
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/findings/run-rules.js






function runRules(project, rules, { only, onProgress } = {}) {
    const batches = [];
    for (const [paths, hook] of [
        [project.reviewed, 'script'],
        [project.reviewedTests, 'test']
    ]) {
        if (!rules.some(rule => hook in rule))
            continue;
        for (const [index, path] of [...paths].entries()) {
            if (only && !only.has(path))
                continue;
            onProgress?.(`Checking file ${index + 1} of ${paths.size}`);
            batches.push(runOnScript(project, rules, path, hook));
        }
    }
    for (const rule of rules.filter(candidate => 'project' in candidate)) {
        onProgress?.(`Checking the project for ${rule.id}`);
        batches.push(findingsOf(rule, () => rule.project?.(project), () => fileThatBreaks(rule, project)));
    }
    const standing = batches.flat().filter(finding => finding.status === 'new' || isInScope(project, finding.path));
    const copies = (0,fact/* groupBy */.$z)(standing, ({ rule, path, line, message }) => [rule.id, path, line, message].join('\0'));
    return [...copies.values()].flatMap(group => group.slice(0, 1));
}
function runOnScript(project, rules, path, hook) {
    const script = (0,syntax_scripts/* scriptAt */.Vf)(project, path);
    return script
        ? rules.flatMap(rule => findingsOf(rule, () => rule[hook]?.(script, project), () => path))
        : [];
}
function isInScope(project, path) {
    return project.reviewed.has(path) || project.reviewedTests.has(path);
}
function findingsOf(rule, check, culprit) {
    try {
        return Array.from(check() ?? [], hit => findingOf(rule, hit));
    }
    catch (error) {
        if (error instanceof review_error/* ReviewError */.ZA)
            throw error;
        throw new review_error/* ReviewError */.ZA(`Rule ${rule.id} failed on ${culprit() ?? 'the project as a whole'}: ${(0,review_error/* messageOf */.bD)(error)}. Please report this. Until it is fixed, turn the rule off or exclude the file in .cap-review.yml.`, { cause: error });
    }
}
function findingOf(rule, { at, symbol, causedByChange, ...details }) {
    const place = 'type' in at ? { ...(0,nodes/* locationOf */.hD)(at), node: at } : at;
    return {
        rule,
        path: place.path,
        line: place.line,
        endLine: place.endLine,
        symbol: symbol ?? place.symbol ?? (place.node ? (0,symbols/* symbolAt */.Os)(place.node) : '<module>'),
        ...details,
        ...(causedByChange && { status: 'new' })
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/findings/opened-flows.js






function openedFlows(project, rules) {
    const base = project.change?.base;
    if (!base)
        return [];
    const security = rules.filter(rule => rule.category === 'Security');
    const claimOf = ({ rule, symbol, message }) => [rule.id, symbol, message].join('\0');
    return neighboursOf(project).flatMap(path => {
        const reached = runOnScript(project, security, path, 'script').filter(finding => lastStepInScope(project, finding));
        if (reached.length === 0)
            return [];
        const earlier = new Set(runOnScript(base, security, path, 'script').map(claimOf));
        return reached.filter(finding => !earlier.has(claimOf(finding))).flatMap(finding => placedInScope(project, finding));
    });
}
function neighboursOf(project) {
    const scripts = [...project.reviewed].flatMap(path => (0,syntax_scripts/* scriptAt */.Vf)(project, path) ?? []);
    const entries = scripts.flatMap(script => [script.path, ...(0,importers/* importerPathsOf */.Y5)(script)]);
    return [...(0,importers/* pathsLoadedBy */.Jh)(project, entries)].filter(path => !project.reviewed.has(path));
}
function lastStepInScope(project, { flow }) {
    return flow?.findLast(step => project.reviewed.has(step.path));
}
function placedInScope(project, finding) {
    const step = lastStepInScope(project, finding);
    if (!step)
        return [];
    const { path, line, endLine } = step;
    const message = `In \`${finding.path}:${finding.line}\`, ${finding.message}`;
    return [{ ...finding, path, line, endLine, symbol: symbolOf(project, step), message, status: 'new' }];
}
function symbolOf(project, { path, line }) {
    const script = (0,syntax_scripts/* scriptAt */.Vf)(project, path);
    const around = (script ? (0,functions/* functionsIn */.v)(script) : []).findLast(fn => {
        const place = (0,nodes/* locationOf */.hD)(fn);
        return place.line <= line && line <= place.endLine;
    });
    return around ? (0,symbols/* symbolAt */.Os)(around) : '<module>';
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/rules/categories.js
var categories = __webpack_require__(31924);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/findings/order.js


function sorted(findings) {
    return findings.toSorted((a, b) => categories/* SEVERITIES */.oC.indexOf(a.rule.severity) - categories/* SEVERITIES */.oC.indexOf(b.rule.severity) ||
        (0,paths/* comparePaths */.cD)(a.path, b.path) ||
        a.line - b.line ||
        (0,paths/* comparePaths */.cD)(a.rule.id, b.rule.id) ||
        (0,paths/* comparePaths */.cD)(a.message, b.message));
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/findings/rule-choice.js
var rule_choice = __webpack_require__(24107);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/findings/pairing.js

const TRAILING_COMMENT = /(?<=[),;{}]) +\/\/ [^`$\n]{0,300}$/gm;
function unpaired(before, after, comparisons) {
    const free = new Set(before);
    const leftOver = new Set(after);
    for (const traits of comparisons) {
        const keyOf = (item) => traits.map(trait => item[trait]).join('\0');
        const waiting = (0,fact/* groupBy */.$z)([...free].reverse(), keyOf);
        for (const item of leftOver) {
            const counterpart = waiting.get(keyOf(item))?.pop();
            if (!counterpart)
                continue;
            free.delete(counterpart);
            leftOver.delete(item);
        }
    }
    return { gone: [...free], added: [...leftOver] };
}
const bareLines = (0,fact/* keyedFact */.lN)((files, path) => {
    const code = (files.text(path) ?? '').replace(TRAILING_COMMENT, '');
    return code
        .replace(/[^\S\n]|[,;()]/g, '')
        .replaceAll('"', "'")
        .split('\n');
});
function bareText(files, path, line, endLine = line) {
    return bareLines(files, path)
        .slice(Math.max(line - 1, 0), endLine)
        .join('');
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/findings/status.js





const COMPARISONS = [
    ['claim', 'path', 'symbol', 'code', 'surroundings'],
    ['claim', 'path', 'symbol', 'code'],
    ['claim', 'path', 'symbol', 'firstLine'],
    ['claim', 'path', 'code'],
    ['claim', 'symbol', 'code', 'surroundings'],
    ['claim', 'symbol', 'code'],
    ['claim', 'symbol', 'firstLine'],
    ['claim', 'code']
];
const MAX_CANDIDATES = 20;
const PLACE = /\blines? \d+|[\w./-]{1,200}\.(?:[cm]?[jt]s|cds)\b(?::\d+)?/g;
function withStatus(project, findings) {
    const base = project.change?.base;
    if (!base)
        return findings;
    const after = findings.filter(finding => !finding.status).map(finding => traitsOf(project.files, finding));
    const before = sorted(findingsOfBase(base, project.files, after)).map(finding => traitsOf(base.files, finding));
    const { gone, added } = unpaired(before, after, COMPARISONS);
    const rewrapped = rewrappedAmong(added, project.files, gone, base.files);
    const fresh = new Set(added.filter(traits => !rewrapped.has(traits)).map(traits => traits.finding));
    return findings.map(finding => ({ status: fresh.has(finding) ? 'new' : 'existing', ...finding }));
}
function rewrappedAmong(added, files, gone, baseFiles) {
    const isIn = ({ finding }, from, other, to) => bareFile(to, other.path).includes(bareText(from, finding.path, finding.line, finding.endLine));
    const keyOf = ({ claim, symbol }) => `${claim}\0${symbol}`;
    const waiting = (0,fact/* groupBy */.$z)(gone, keyOf);
    const rewrapped = new Set();
    for (const later of added) {
        const candidates = waiting.get(keyOf(later)) ?? [];
        const index = candidates
            .slice(0, MAX_CANDIDATES)
            .findIndex(earlier => isIn(earlier, baseFiles, later, files) && isIn(later, files, earlier, baseFiles));
        if (index < 0)
            continue;
        candidates.splice(index, 1);
        rewrapped.add(later);
    }
    return rewrapped;
}
const bareFile = (0,fact/* keyedFact */.lN)((files, path) => bareLines(files, path).join(''));
function findingsOfBase(base, files, wanted) {
    const paths = new Set(wanted.map(traits => traits.path));
    const lines = new Set(wanted.map(traits => traits.firstLine));
    const canBeOrigin = (path) => paths.has(path) || !files.has(path) || bareLines(base.files, path).some(line => lines.has(digest(line)));
    const origins = new Set(wanted.length > 0 ? [...base.reviewed, ...base.reviewedTests].filter(canBeOrigin) : []);
    if (origins.size === 0)
        return [];
    const rules = new Set(wanted.map(traits => traits.finding.rule));
    return runRules(base, [...rules], { only: origins });
}
function traitsOf(files, finding) {
    const { rule, message, path, symbol, line, endLine } = finding;
    const textOf = (first, last = first) => digestAt(files, [first, last, path].join(':'));
    return {
        finding,
        claim: `${rule.id} ${message.replace(PLACE, '')}`,
        path,
        symbol,
        code: textOf(line, endLine),
        firstLine: textOf(line),
        surroundings: textOf(line - 2, line - 1) + textOf(endLine + 1, endLine + 2)
    };
}
const digestAt = (0,fact/* keyedFact */.lN)((files, range) => {
    const [first, last, ...path] = range.split(':');
    return digest(bareText(files, path.join(':'), Number(first), Math.max(Number(last), 0)));
});
function digest(text) {
    return text.length < 200 ? text : (0,external_node_crypto_.createHash)('sha256').update(text).digest('base64');
}

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/patterns.js
var patterns = __webpack_require__(85931);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/comments/comments.js
var comments = __webpack_require__(58936);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/model/written.js
var written = __webpack_require__(1388);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/findings/comments.js




const YAML_SCALAR_SIGN = '\x1f';
function commentsOfFile(project, path) {
    if (/\.ya?ml$/.test(path))
        return yamlComments(project.files.text(path) ?? '');
    if (path.endsWith('.cds')) {
        return (0,written/* cdsCommentsIn */.WF)(project, path).map(({ value, location }) => ({ text: value, endLine: location.endLine }));
    }
    const script = (0,syntax_scripts/* scriptAt */.Vf)(project, path);
    return script ? (0,comments/* commentsIn */.wL)(script) : [];
}
function yamlComments(text) {
    const comments = [];
    let line = 1;
    let previous = '';
    for (const token of new dist/* Lexer */.JG().lex(text)) {
        if (token.startsWith('#') && previous !== YAML_SCALAR_SIGN)
            comments.push({ text: token, endLine: line });
        line += token.split('\n').length - 1;
        previous = token;
    }
    return comments;
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/findings/directives.js



const MARKER = 'cap-review-ignore';
const DIRECTIVE = /^[ \t/*#]*cap-review-ignore[ \t]+(\w+-\d+(?:[ \t,]+\w+-\d+)*)[ \t]*(?::(.*))?/gm;
const directivesIn = (0,fact/* keyedFact */.lN)((project, path) => {
    if (!project.files.text(path)?.includes(MARKER))
        return [];
    const directives = [];
    for (const { text, endLine: line } of commentsOfFile(project, path)) {
        const code = bareText(project.files, path, line, line + 1);
        for (const [, ids = '', reason = ''] of text.matchAll(DIRECTIVE)) {
            for (const rule of ids.split(/[\s,]+/))
                directives.push({ rule, reason: reason.trim(), path, line, code });
        }
    }
    return directives;
});
const directivesByPlace = (0,fact/* keyedFact */.lN)((project, path) => (0,fact/* groupBy */.$z)(directivesIn(project, path), ({ rule, line }) => `${rule} ${line}`));
function directivesAt(project, rule, path, line) {
    return [line, line - 1].flatMap(place => directivesByPlace(project, path).get(`${rule} ${place}`) ?? []);
}
function addedDirectives(project) {
    const { change } = project;
    if (!change)
        return new Set();
    const allIn = (version) => [...version.reviewed, ...version.reviewedTests].flatMap(path => directivesIn(version, path));
    const { added } = unpaired(allIn(change.base), allIn(project), [
        ['rule', 'reason', 'path', 'code'],
        ['rule', 'reason', 'code'],
        ['rule', 'reason', 'path']
    ]);
    return new Set(added);
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/findings/suppression.js



const addedIn = (0,fact/* fact */.fK)(addedDirectives);
const matcherOfEntry = (0,fact/* fact */.fK)((entry) => (entry.path === undefined ? () => true : (0,patterns/* matcherOf */.K)([entry.path])));
function suppress(project, configuration, all) {
    const result = { findings: [], suppressed: [], notes: [] };
    for (const finding of all) {
        const { rule, path, line } = finding;
        const entry = configuration.ignore.find(found => found.rule === rule.id && matcherOfEntry(found)(path));
        const directives = directivesAt(project, rule.id, path, line);
        const directive = configuration.inlineIgnores ? directives.find(found => found.reason !== '') : undefined;
        if (entry) {
            result.suppressed.push({ ...finding, reason: entry.reason, by: 'configuration', added: false });
        }
        else if (directive) {
            const added = addedIn(project).has(directive);
            result.suppressed.push({ ...finding, reason: directive.reason, by: 'comment', added });
        }
        else {
            result.findings.push(finding);
            if (directives.length > 0)
                result.notes.push(withoutEffect(finding, configuration));
        }
    }
    return result;
}
function withoutEffect({ rule, path, line }, { inlineIgnores }) {
    const cause = inlineIgnores ? 'it gives no reason after a colon' : '`inline-ignores` is off';
    return `The \`cap-review-ignore\` comment for ${rule.id} at \`${path}:${line}\` has no effect: ${cause}.`;
}

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/findings/examine.js












const NOTHING_TO_COMPARE = 'Named files have no base to compare with, so the gate counts every finding as new.';
async function examine(scope, request) {
    const profile = request.profile ?? scope.configuration.profile;
    const rules = (0,rule_choice.chooseRules)(scope.configuration, profile);
    const project = await projectOf(scope, await request.locateCompiler());
    const inScope = runRules(project, rules, { onProgress: request.onProgress });
    const found = sorted(giveWay([...inScope, ...openedFlows(project, rules)]));
    if (project.change)
        request.onProgress?.('Comparing with the base');
    const { findings, suppressed, notes } = suppress(project, scope.configuration, withStatus(project, found));
    const allNotes = [
        ...scope.notes,
        ...(request.onlyNew && !project.change ? [NOTHING_TO_COMPARE] : []),
        ...rules.flatMap(rule => [...(rule.notes?.(project) ?? [])]),
        ...unresolvedNotes(project),
        ...notes
    ];
    const unread = new Set(scope.tests.filter(path => (0,syntax_scripts/* syntaxFaultAt */.r4)(project, path)));
    const files = [...scope.reviewed, ...scope.tests.filter(path => !unread.has(path))].sort();
    const skipped = [...scope.skipped, ...[...unread].map(path => ({ path, reason: 'does not parse' }))].sort((a, b) => (0,paths/* comparePaths */.cD)(a.path, b.path));
    return {
        capVersion: (0,cap_version/* capVersionText */._j)(project),
        profile,
        findings,
        suppressed,
        files,
        skipped,
        notes: [...new Set(allNotes)]
    };
}


/***/ }),

/***/ 24107:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkRuleIds: () => (/* binding */ checkRuleIds),
/* harmony export */   chooseRules: () => (/* binding */ chooseRules)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65336);
/* harmony import */ var _analysis_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87267);
/* harmony import */ var _rules_catalog_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96713);
/* harmony import */ var _scope_configuration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36827);




function chooseRules(configuration, profile) {
    checkRuleIds(configuration);
    return _rules_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y.filter(rule => configuration.rules.get(rule.id) ?? (!rule.strict || profile === 'strict'));
}
function checkRuleIds(configuration) {
    const named = [...configuration.rules.keys(), ...configuration.ignore.map(entry => entry.rule)];
    const unknown = named.find(id => !_rules_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .RESERVED_IDS */ .O.includes(id) && !_rules_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y.some(rule => rule.id === id));
    if (unknown !== undefined) {
        throw new _scope_configuration_js__WEBPACK_IMPORTED_MODULE_3__/* .ConfigurationError */ .j1(`unknown rule \`${unknown}\`; did you mean \`${nearestId(unknown)}\`? 'cap-review --list-rules' shows them all.`);
    }
}
function nearestId(name) {
    const idsBySlug = new Map(_rules_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y.map(rule => [rule.slug, rule.id]));
    return idsBySlug.get((0,_analysis_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .p)(name, idsBySlug.keys()) ?? '') ?? (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .k)(name.toUpperCase(), [...idsBySlug.values()]);
}


/***/ })

};
