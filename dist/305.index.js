export const id = 305;
export const ids = [305];
export const modules = {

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

/***/ 33842:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explainRule: () => (/* binding */ explainRule),
/* harmony export */   listRules: () => (/* binding */ listRules)
/* harmony export */ });
/* harmony import */ var _analysis_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87267);
/* harmony import */ var _review_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58935);
/* harmony import */ var _rules_catalog_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96713);
/* harmony import */ var _rules_categories_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31924);
/* harmony import */ var _plain_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86397);
/* harmony import */ var _rule_book_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20641);






function explainRule(name) {
    const rule = _rules_catalog_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y.find(({ id, slug }) => id === name.toUpperCase() || slug === name.toLowerCase());
    if (!rule)
        throw new _review_error_js__WEBPACK_IMPORTED_MODULE_5__/* .ReviewError */ .ZA(`${whyUnknown(name)} Run cap-review --list-rules to see all rules.`);
    const facts = `${_plain_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITY_NAMES */ .tQ[rule.severity]} · ${rule.category} · ${rule.reference}`;
    return `## ${rule.slug}\n\n${facts}\n\n${(0,_rule_book_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(rule).markdown}\n`;
}
function whyUnknown(name) {
    if (_rules_catalog_js__WEBPACK_IMPORTED_MODULE_1__/* .RESERVED_IDS */ .O.includes(name.toUpperCase()))
        return `Rule ${name.toUpperCase()} was dropped, and its ID is reserved.`;
    const ids = _rules_catalog_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y.map(rule => rule.id);
    const slugs = _rules_catalog_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y.map(rule => rule.slug);
    const suggestion = (0,_analysis_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .p)(name.toUpperCase(), ids) ?? (0,_analysis_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .p)(name.toLowerCase(), slugs);
    return `Unknown rule "${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(name)}".${suggestion ? ` Did you mean ${suggestion}?` : ''}`;
}
function listRules() {
    const rank = (rule) => _rules_categories_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .oC.indexOf(rule.severity);
    const rows = _rules_catalog_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y.toSorted((a, b) => rank(a) - rank(b)).map(rule => [
        rule.id,
        _plain_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITY_NAMES */ .tQ[rule.severity],
        rule.strict ? 'strict' : 'default',
        rule.slug,
        (0,_rule_book_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(rule).title
    ]);
    const widthOf = (column) => Math.max(...rows.map(row => row[column]?.length ?? 0));
    const lines = rows.map(row => row.map((cell, column) => cell.padEnd(widthOf(column))).join('  '));
    return lines.map(line => `${line.trimEnd()}\n`).join('');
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


/***/ })

};
