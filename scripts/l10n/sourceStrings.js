const fs = require('node:fs')
const path = require('node:path')

const root = path.resolve(__dirname, '../..')

const LITERAL = String.raw`'((?:[^'\\\n]|\\.)*)'`
const SINGULAR = new RegExp(String.raw`(?:(?<![\w.$])|->)t\(\s*${LITERAL}`, 'g')
const PLURAL = new RegExp(String.raw`(?:(?<![\w.$])|->)n\(\s*${LITERAL},\s*${LITERAL}`, 'g')

const read = (file) => fs.readFileSync(path.join(root, file), 'utf8')
const unescape = (text) => text.replace(/\\(.)/g, '$1')

function filesUnder(folder) {
	return fs.existsSync(path.join(root, folder))
		? fs.readdirSync(path.join(root, folder), { recursive: true }).filter((file) => /\.(ts|vue|php)$/.test(file)).map((file) => path.join(folder, file))
		: []
}

/**
 * The strings that the code translates, by the bundle that needs them: a file belongs to the catalogue it imports.
 * The app's strings are loaded by the server.
 *
 * @return {{ menu: string[], library: string[], app: string[] }}
 */
function sourceStrings() {
	const found = { menu: new Set(), library: new Set(), app: new Set() }
	for (const file of ['src', 'lib', 'templates'].flatMap(filesUnder)) {
		const code = read(file)
		const keys = found[code.match(/\/l10n\/(menu|library)'/)?.[1] ?? 'app']
		for (const [, text] of code.matchAll(SINGULAR)) {
			keys.add(unescape(text))
		}
		for (const [, singular, plural] of code.matchAll(PLURAL)) {
			keys.add(`_${unescape(singular)}_::_${unescape(plural)}_`)
		}
	}
	for (const [, name] of read('appinfo/info.xml').matchAll(/<navigation\b[^]*?<name>(.*?)<\/name>/g)) {
		found.app.add(name)
	}
	return Object.fromEntries(Object.entries(found).map(([part, keys]) => [part, [...keys].sort()]))
}

module.exports = { root, sourceStrings }
