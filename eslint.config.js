import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] })
const runner = { group: ['@actions/*'], message: 'Only src/action/ talks to the runner.' }
const machine = { regex: '^node:(?!path$|module$)', message: 'Facts and rules see the project through Files only.' }
const stages = {
  regex: '/(source|scope|findings|redaction|report|cli|action)/',
  message: 'Facts and rules do not know the pipeline.'
}

export default defineConfig(
  // The demo project is input for the reviewer: its defects are planted.
  { ignores: ['dist/', 'coverage/', '__tests__/demo/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      ...forbid(runner)
    }
  },
  { files: ['src/action/**'], rules: { 'no-restricted-imports': 'off' } },
  { files: ['src/analysis/**', 'src/rules/**'], rules: forbid(runner, machine, stages) }
)
