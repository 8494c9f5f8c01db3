export const id = 107;
export const ids = [107];
export const modules = {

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
