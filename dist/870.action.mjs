export const id = 870;
export const ids = [870];
export const modules = {

/***/ 67870:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseConfiguration: () => (/* binding */ parseConfiguration)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/nearest.js
var nearest = __webpack_require__(87267);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/request.js
const PROFILES = ['default', 'strict'];

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/review-error.js
var review_error = __webpack_require__(58935);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/manifest.js
var manifest = __webpack_require__(78405);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/scope/configuration.js
var configuration = __webpack_require__(36827);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/scope/parse-configuration.js






const KEYS = ['profile', 'rules', 'include', 'exclude', 'ignore', 'inline-ignores'];
const IGNORE_KEYS = ['rule', 'path', 'reason'];
function parseConfiguration(text) {
    const file = mapping(parseYaml(text), 'the file', KEYS);
    const rules = Object.entries(mapping(file.rules, '`rules`'));
    return {
        profile: oneOf(file.profile ?? configuration/* DEFAULTS */.zY.profile, '`profile`', PROFILES),
        rules: new Map(rules.map(([id, value]) => [id, isOn(value, `\`${id}\``)])),
        include: list(file.include, '`include`').map(value => pattern(value, 'each entry of `include`')),
        exclude: list(file.exclude, '`exclude`').map(value => pattern(value, 'each entry of `exclude`')),
        ignore: list(file.ignore, '`ignore`').map(ignoreEntry),
        inlineIgnores: isOn(file['inline-ignores'] ?? configuration/* DEFAULTS */.zY.inlineIgnores, '`inline-ignores`')
    };
}
function parseYaml(text) {
    try {
        return (0,dist/* parse */.qg)(text, { logLevel: 'error' });
    }
    catch (error) {
        const [cause] = (0,review_error/* messageOf */.bD)(error).split(/:?\n/);
        throw new configuration/* ConfigurationError */.j1(`it is not valid YAML (${cause}). A pattern that starts with * or ! needs quotes.`);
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
    if (!(0,manifest/* isObject */.Gv)(found))
        throw new configuration/* ConfigurationError */.j1(`${place} must be a mapping of names to values.`);
    const unknown = keys && Object.keys(found).find(key => !keys.includes(key));
    if (!keys || unknown === undefined)
        return found;
    throw new configuration/* ConfigurationError */.j1(`unknown key \`${unknown}\` in ${place}; ${advice(unknown, keys)}`);
}
function list(value, place) {
    const found = value ?? [];
    if (Array.isArray(found))
        return found;
    throw new configuration/* ConfigurationError */.j1(`${place} must be a list: put it in [ ], or start each entry with a dash.`);
}
function oneOf(value, place, allowed) {
    const found = allowed.find(candidate => candidate === value);
    if (found !== undefined)
        return found;
    const given = typeof value === 'string' ? value : JSON.stringify(value);
    throw new configuration/* ConfigurationError */.j1(`${place} cannot be \`${given}\`; ${advice(given, allowed)}`);
}
function isOn(value, place) {
    if (typeof value === 'boolean')
        return value;
    return ['on', 'true'].includes(oneOf(value, place, ['on', 'off', 'true', 'false']));
}
function words(value, place) {
    if (typeof value === 'string' && value.trim() !== '')
        return value.trim();
    throw new configuration/* ConfigurationError */.j1(`${place} must be given, as text.`);
}
function pattern(value, place) {
    return words(value, place).replace(/^(!?)\.\//, '$1/');
}
function advice(given, allowed) {
    const suggestion = (0,nearest/* nearest */.p)(given, allowed);
    return suggestion === undefined ? `use one of: ${allowed.join(', ')}.` : `did you mean \`${suggestion}\`?`;
}


/***/ })

};
