"use strict";
exports.id = 437;
exports.ids = [437];
exports.modules = {

/***/ 437:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  review: () => (/* binding */ review),
  reviewNothing: () => (/* binding */ reviewNothing)
});

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/rules/categories.js
var categories = __webpack_require__(1924);
;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/findings/gate.js

function gate(findings, { failOn, onlyNew }) {
    const severities = failOn === 'none' ? [] : categories/* SEVERITIES */.oC.slice(0, categories/* SEVERITIES */.oC.indexOf(failOn) + 1);
    const counted = onlyNew ? findings.filter(finding => finding.status !== 'existing') : findings;
    return { failOn, onlyNew, blocking: counted.filter(finding => severities.includes(finding.rule.severity)) };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/report/rule-book.js
var rule_book = __webpack_require__(641);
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
var plain_text = __webpack_require__(6397);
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
var review_error = __webpack_require__(8935);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/working-folder.js
var working_folder = __webpack_require__(2938);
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
    const { renderReport } = await __webpack_require__.e(/* import() */ 89).then(__webpack_require__.bind(__webpack_require__, 6089));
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

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/analysis/fact.js
var fact = __webpack_require__(807);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/redaction/shapes.js
var shapes = __webpack_require__(9296);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/redaction/span.js
var span = __webpack_require__(6638);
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

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/redaction/names.js
var names = __webpack_require__(6928);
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
    return isSign(before, '(') && LOOKS_UP.test(callee?.text ?? '') && !mayBeSecretItself(token?.text ?? '');
}
function mayBeSecretItself(text) {
    if (!/^[^\s/]{8,}$/.test(text) || (0,names/* kindOfName */.f$)(text))
        return false;
    return /[a-z]\d{2}|\d[a-z]|\d[!#$%*]/i.test(text) || !(0,shapes/* readsAsWords */.z8)(text);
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

;// CONCATENATED MODULE: ./node_modules/.cache/cap-review/src/redaction/values.js






const BEFORE_OPERAND = [':', '=', ',', '?', '||', '??', '&&', '||=', '??=', '+='];
const ADDRESS_KEY = /^(?:destination|database|schema|host|hostname|path|url|user|username|name|kind|tenant)$/;
const KEYWORD = /^(?:true|false|null|undefined)$/;
const LONG_KEYWORD = /^(?:readonly|localized|arguments)$/;
const BARE_VALUE = /[^\s,;]+/y;
class Values {
    text;
    tokens;
    language;
    spans = [];
    aliases = new Map();
    seen;
    hiddenUntil = 0;
    uses;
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
        if (this.language !== 'json' && !this.mayHaveLostQuotes(text))
            return;
        if (start < (this.spans.at(-1)?.end ?? 0) || (0,names/* kindOfName */.f$)(text.replace(/\d{1,3}$/, '')))
            return;
        const value = (0,span/* matchAt */.pF)(BARE_VALUE, this.text, start).replace(/[)}\]]{1,8}$/, '');
        if (!(0,names/* isHarmless */.EW)(value, kind))
            this.spans.push({ start, end: start + value.length, kind, values: [value] });
    }
    mayHaveLostQuotes(word) {
        if (/^(?=.*\d).{6}/.test(word))
            return true;
        if (word.length < 8 || ((0,shapes/* readsAsWords */.z8)(word) && /[A-Z_$]/.test(word)) || LONG_KEYWORD.test(word))
            return false;
        this.uses ??= (0,fact/* groupBy */.$z)(this.tokens, token => (token.type === 'word' ? token.text : ''));
        return this.uses.get(word)?.length === 1;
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
var in_prose = __webpack_require__(4683);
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
        const start = startAt(value, 0);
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
            const lengths = this.lengthsByStart.get(startAt(text, start));
            if (!lengths)
                continue;
            let reached = start;
            for (const length of lengths) {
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
function startAt(text, position) {
    let hash = 0;
    for (let index = position; index < position + SHORTEST; index++)
        hash = ((hash << 7) ^ text.charCodeAt(index)) & 0xfffffff;
    return hash;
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
    const shown = (0,span/* masked */.Iv)(text, [...secrets, ...doubts], () => ' ');
    for (const word of shown.match(WORDS) ?? [])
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
var kinds = __webpack_require__(4525);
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
var redaction_text = __webpack_require__(6621);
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

// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/git/clone.js + 1 modules
var git_clone = __webpack_require__(8061);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/git/locate.js
var locate = __webpack_require__(1887);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/paths.js
var source_paths = __webpack_require__(442);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/git/git.js
var git = __webpack_require__(3105);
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
var source_manifest = __webpack_require__(786);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/source/text.js
var source_text = __webpack_require__(655);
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
var layout = __webpack_require__(2191);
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
var nearest = __webpack_require__(7267);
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
var relevance = __webpack_require__(8750);
// EXTERNAL MODULE: ./node_modules/.cache/cap-review/src/scope/configuration.js
var scope_configuration = __webpack_require__(6827);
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
            (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(633)]).then(__webpack_require__.bind(__webpack_require__, 9633))).checkRuleIds(configuration);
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
var source_files = __webpack_require__(8378);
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
    removeOutputs(request);
    try {
        return await runPipeline(request);
    }
    catch (error) {
        removeOutputs(request);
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
    const { examine } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(633)]).then(__webpack_require__.bind(__webpack_require__, 9633));
    const found = await examine(scope, request);
    const verdict = gate(found.findings, request);
    request.onProgress?.('Writing the report');
    const redacted = redact({ ...about, ...found, gate: verdict }, scope.files);
    const reportPath = await writeReport(request, redacted);
    writeDataFiles(request, redacted);
    const result = verdict.blocking.length > 0 ? 'failed' : 'passed';
    return { result, summary: renderSummary(redacted), reportPath, review: redacted };
}
function reviewNothing(outputs, about) {
    const empty = emptyReview(about);
    writeDataFiles(outputs, empty);
    return { result: 'no-changes', summary: NO_CHANGES, review: empty };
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