const fs = require('node:fs')
const path = require('node:path')
const { readComponent, readTexts } = require('./readComponent.js')

const src = path.resolve(__dirname, '../../src')

const INTRODUCTION = `# Reference

Every component's props, events, slots, methods and texts. \`npm run reference\` generates this page from the source.

A text prop without a default is translated. Its placeholders, such as \`{name}\`, are filled in for you.`

/** By component, the objects that hold its texts, with the heading of each one's table. */
const TEXTS = {
	CnIndexPage: [{ head: 'Key of `texts`', file: 'page/texts.ts', constant: 'TEXTS' }],
	CnFormDialog: [{ head: 'Key of `texts`', file: 'form/texts.ts', constant: 'TEXTS' }],
	CnMassImportDialog: [
		{ head: 'Text prop', file: 'transfer/importTexts.ts', constant: 'IMPORT_TEXTS' },
		{ head: 'Key of `messages`', file: 'transfer/read/flaws.ts', constant: 'MESSAGES' },
	],
}

const code = (text) => text ? `\`${text}\`` : ''

const CELLS = {
	Prop: { Type: (row) => code(row.type), Default: (row) => code(row.default) },
	Event: { Payload: (row) => code(row.payload) },
	Slot: { Props: (row) => code(row.props) },
	Method: {},
}

function table(heads, rows) {
	const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
	return [heads, heads.map(() => '---'), ...rows].map(line).join('\n')
}

function describeComponent(name, file) {
	const tables = Object.entries(readComponent(file)).filter(([, rows]) => rows.length > 0).map(([kind, rows]) => {
		const unexplained = rows.filter(({ meaning }) => meaning === '')
		if (unexplained.length > 0) {
			throw new Error(`${name} needs a comment for: ${unexplained.map((row) => row.name).join(', ')}`)
		}
		const cellsOf = (row) => [code(row.name), ...Object.values(CELLS[kind]).map((read) => read(row)), row.meaning]
		return table([kind, ...Object.keys(CELLS[kind]), 'Meaning'], rows.map(cellsOf))
	})
	for (const { head, file: textFile, constant } of TEXTS[name] ?? []) {
		const texts = readTexts(path.join(src, textFile), constant)
		tables.push(table([head, 'Default'], texts.map((text) => [code(text.name), text.english])))
	}
	return [`## ${name}`, ...tables].join('\n\n')
}

/** The text of `docs/reference.md`. It throws for a member that has no comment. */
function writeReference() {
	const exported = fs.readFileSync(path.join(src, 'index.ts'), 'utf8').matchAll(/default as (Cn\w+) } from '(.+)'/g)
	const components = Array.from(exported, ([, name, file]) => ({ name, file })).sort((a, b) => a.name.localeCompare(b.name, 'en'))
	const contents = components.map(({ name }) => `- [${name}](#${name.toLowerCase()})`).join('\n')
	return [INTRODUCTION, contents, ...components.map(({ name, file }) => describeComponent(name, path.join(src, file)))].join('\n\n') + '\n'
}

module.exports = { writeReference }
