// The least that any review of the current folder costs: load both parsers, parse every script, compile the model.
// The argument says how often to compile.
const fs = require('node:fs')
const { parse } = require('@babel/parser')
const compiler = require('@sap/cds-compiler')

const files = ['db', 'srv'].flatMap(folder => fs.readdirSync(folder, { recursive: true }).map(file => `${folder}/${file}`))
const textOf = file => fs.readFileSync(file, 'utf8')

for (const file of files.filter(name => name.endsWith('.js'))) parse(textOf(file))
for (let round = 0; round < Number(process.argv[2]); round++) {
  compiler.compileSources(Object.fromEntries(files.filter(name => name.endsWith('.cds')).map(file => [file, textOf(file)])))
}
