// All that needs the rules and the parsers, loaded on demand. With this one way in, the bundler joins them into one
// scope; with several, each call between them would go through a getter.
export { examine } from './findings/examine.js'
export { checkRuleIds } from './findings/rule-choice.js'
export { explainRule, listRules } from './report/explain.js'
