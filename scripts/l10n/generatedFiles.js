const json = (value) => JSON.stringify(value, null, '\t')

function catalogue(keys, languages) {
	const translated = Object.entries(languages).filter(([name]) => name !== 'en')
	const packed = Object.fromEntries(translated.map(([name, { translations }]) => [name.toLowerCase().replaceAll('_', '-'), JSON.stringify(keys.map((key) => translations[key] || key))]))
	// A variant that says the same as its language falls back to it.
	const lines = Object.entries(packed)
		.filter(([code, strings]) => !code.includes('-') || strings !== packed[code.split('-')[0]])
		.map(([code, strings]) => `\t\t${JSON.stringify(code)}: ${strings}`)
	return `{\n\t"keys": ${JSON.stringify(keys)},\n\t"languages": {\n${lines.join(',\n')}\n\t}\n}\n`
}

/** What follows from `l10n/*.json`, by path: the scripts that the server loads, and the catalogues that the library bundles. */
function generatedFiles(languages, strings) {
	return Object.fromEntries([
		...Object.entries(languages).map(([name, { translations, pluralForm }]) => [
			`l10n/${name}.js`,
			`OC.L10N.register(\n"context_menu",\n${json(translations)},\n${json(pluralForm)});\n`,
		]),
		...['menu', 'library'].map((part) => [`src/l10n/generated/${part}.json`, catalogue(strings[part], languages)]),
	])
}

module.exports = { generatedFiles }
