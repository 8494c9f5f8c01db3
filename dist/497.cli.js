"use strict";
exports.id = 497;
exports.ids = [497];
exports.modules = {

/***/ 5497:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseConfiguration: () => (/* binding */ parseConfiguration)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _analysis_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7267);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6879);
/* harmony import */ var _review_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8935);
/* harmony import */ var _source_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(786);
/* harmony import */ var _configuration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6827);






const KEYS = ['profile', 'rules', 'include', 'exclude', 'ignore', 'inline-ignores'];
const IGNORE_KEYS = ['rule', 'path', 'reason'];
function parseConfiguration(text) {
    const file = mapping(parseYaml(text), 'the file', KEYS);
    const rules = Object.entries(mapping(file.rules, '`rules`'));
    return {
        profile: oneOf(file.profile ?? _configuration_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULTS */ .zY.profile, '`profile`', _request_js__WEBPACK_IMPORTED_MODULE_4__/* .PROFILES */ .j),
        rules: new Map(rules.map(([id, value]) => [id, isOn(value, `\`${id}\``)])),
        include: list(file.include, '`include`').map(value => pattern(value, 'each entry of `include`')),
        exclude: list(file.exclude, '`exclude`').map(value => pattern(value, 'each entry of `exclude`')),
        ignore: list(file.ignore, '`ignore`').map(ignoreEntry),
        inlineIgnores: isOn(file['inline-ignores'] ?? _configuration_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULTS */ .zY.inlineIgnores, '`inline-ignores`')
    };
}
function parseYaml(text) {
    try {
        return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { logLevel: 'error' });
    }
    catch (error) {
        const [cause] = (0,_review_error_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error).split(/:?\n/);
        throw new _configuration_js__WEBPACK_IMPORTED_MODULE_3__/* .ConfigurationError */ .j1(`it is not valid YAML (${cause}). A pattern that starts with * or ! needs quotes.`);
    }
}
function ignoreEntry(value, index) {
    const place = `entry ${index + 1} of \`ignore\``;
    const entry = mapping(value, place, IGNORE_KEYS);
    return {
        rule: words(entry.rule, `\`rule\` in ${place}`),
        path: entry.path === undefined ? undefined : pattern(entry.path, `\`path\` in ${place}`),
        reason: words(entry.reason, `\`reason\` in ${place}`)
    };
}
function mapping(value, place, keys) {
    const found = value ?? {};
    if (!(0,_source_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(found))
        throw new _configuration_js__WEBPACK_IMPORTED_MODULE_3__/* .ConfigurationError */ .j1(`${place} must be a mapping of names to values.`);
    const unknown = keys && Object.keys(found).find(key => !keys.includes(key));
    if (!keys || unknown === undefined)
        return found;
    throw new _configuration_js__WEBPACK_IMPORTED_MODULE_3__/* .ConfigurationError */ .j1(`unknown key \`${unknown}\` in ${place}; ${advice(unknown, keys)}`);
}
function list(value, place) {
    const found = value ?? [];
    if (Array.isArray(found))
        return found;
    throw new _configuration_js__WEBPACK_IMPORTED_MODULE_3__/* .ConfigurationError */ .j1(`${place} must be a list: put it in [ ], or start each entry with a dash.`);
}
function oneOf(value, place, allowed) {
    const found = allowed.find(candidate => candidate === value);
    if (found !== undefined)
        return found;
    const given = typeof value === 'string' ? value : JSON.stringify(value);
    throw new _configuration_js__WEBPACK_IMPORTED_MODULE_3__/* .ConfigurationError */ .j1(`${place} cannot be \`${given}\`; ${advice(given, allowed)}`);
}
function isOn(value, place) {
    if (typeof value === 'boolean')
        return value;
    return ['on', 'true'].includes(oneOf(value, place, ['on', 'off', 'true', 'false']));
}
function words(value, place) {
    if (typeof value === 'string' && value.trim() !== '')
        return value.trim();
    throw new _configuration_js__WEBPACK_IMPORTED_MODULE_3__/* .ConfigurationError */ .j1(`${place} must be given, as text.`);
}
function pattern(value, place) {
    return words(value, place).replace(/^(!?)\.\//, '$1/');
}
function advice(given, allowed) {
    const suggestion = (0,_analysis_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .p)(given, allowed);
    return suggestion === undefined ? `use one of: ${allowed.join(', ')}.` : `did you mean \`${suggestion}\`?`;
}


/***/ })

};
;