import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import vm from 'node:vm'
import { getPlural } from '@nextcloud/l10n'
import { generatedFiles } from '../../../scripts/l10n/generatedFiles.js'
import { readLanguages } from '../../../scripts/l10n/readLanguages.js'
import { root, sourceStrings } from '../../../scripts/l10n/sourceStrings.js'

const languages = readLanguages(path.join(root, 'l10n'))
const strings = sourceStrings()
const used = [...new Set(Object.values(strings).flat())].sort()
const placeholders = (text) => [...new Set(text.match(/{\w+}|%(\d\$)?[nsd]/g))].sort()

describe.each(Object.entries(languages))('%s', (name, { translations, pluralForm }) => {
	const [, count, rule] = pluralForm.match(/^nplurals=(\d); *plural=([^;]+);?$/)

	test('has every string that the code uses, and no other', () => {
		expect(Object.keys(translations).sort()).toEqual(used)
	})

	test('has each plural form, with the placeholders of the English', () => {
		for (const [key, translation] of Object.entries(translations)) {
			const forms = [translation].flat()
			const expected = Array(key.includes('_::_') ? Number(count) : 1).fill(placeholders(key))
			expect({ key, forms: forms.filter(Boolean).map(placeholders) }).toEqual({ key, forms: expected })
		}
	})

	test('states the plural rule that Nextcloud applies', () => {
		const counts = Array.from({ length: 250 }, (_, n) => n)
		const stated = vm.runInNewContext(`(n) => Number(${rule})`)
		expect(counts.map(stated)).toEqual(counts.map((n) => getPlural(n, name.replace('_', '-'))))
	})

	test('has a script that registers the same', () => {
		const register = jest.fn()
		vm.runInNewContext(fs.readFileSync(path.join(root, `l10n/${name}.js`), 'utf8'), { OC: { L10N: { register } } })
		expect(register.mock.calls).toEqual([['context_menu', translations, pluralForm]])
	})
})

describe('a new language', () => {
	const key = '_{count} item selected_::_{count} items selected_'
	const forms = ['{count} elemento', '{count} elementi']
	const rule = 'nplurals=2; plural=n != 1;'

	function generateFrom(content) {
		const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'l10n-'))
		try {
			fs.writeFileSync(path.join(folder, 'it_CH.json'), content)
			return generatedFiles(readLanguages(folder), { menu: ['Back', key], library: [] })
		} finally {
			fs.rmSync(folder, { recursive: true })
		}
	}

	test.each([
		['pluralForm', { translations: { Back: 'Indietro', [key]: forms }, pluralForm: rule }],
		['plurals as the rule', { translations: { Back: 'Indietro', [key]: forms }, plurals: rule }],
		['plurals as strings', { translations: { Back: 'Indietro' }, plurals: { [key]: forms } }],
	])('is one file, with %s', (_, content) => {
		const files = generateFrom(`\uFEFF${JSON.stringify(content)}`)
		expect(JSON.parse(files['src/l10n/generated/menu.json']).languages).toEqual({ 'it-ch': ['Indietro', forms] })
		expect(files['l10n/it_CH.js']).toMatch(/"nplurals=2; plural=\(?n != 1\)?;"\);/)
	})

	test('that is malformed is named', () => {
		expect(() => generateFrom('{}')).toThrow('Cannot read l10n/it_CH.json: it has no "translations" object')
	})
})
