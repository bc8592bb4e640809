const fs = require('node:fs')
const path = require('node:path')

const ENGLISH_PLURALS = 'nplurals=2; plural=(n != 1);'

function readLanguage(file) {
	try {
		// Editors on Windows may start a file with a byte-order mark.
		const { translations, pluralForm, plurals } = JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, ''))
		if (typeof translations !== 'object' || !translations) {
			throw new Error('it has no "translations" object')
		}
		// `plurals` is the rule, as `pluralForm` is, or an object of plural strings.
		const isRule = typeof plurals === 'string'
		return { translations: { ...translations, ...(!isRule && plurals) }, pluralForm: pluralForm || (isRule && plurals) || ENGLISH_PLURALS }
	} catch (error) {
		throw new Error(`Cannot read l10n/${path.basename(file)}: ${error.message}`)
	}
}

/**
 * @param {string} folder holds one JSON file per language
 * @return {Record<string, { translations: Record<string, string | string[]>, pluralForm: string }>} by file name, such as `de_DE`
 */
function readLanguages(folder) {
	const files = fs.readdirSync(folder).filter((file) => file.endsWith('.json')).sort()
	return Object.fromEntries(files.map((file) => [path.basename(file, '.json'), readLanguage(path.join(folder, file))]))
}

module.exports = { readLanguages }
