import { setLanguage, unregister } from '@nextcloud/l10n'
import { t } from '../../../src/app/l10n.ts'
import { registerPageTranslations } from '../../../src/app/registerPageTranslations.ts'

afterEach(() => unregister('context_menu'))

it.each([
	['de', 'Gib einen Namen ein.'],
	['de-DE', 'Geben Sie einen Namen ein.'],
	['es-MX', 'Escriba un nombre.'],
	['fi', 'Enter a name.'],
])('the page speaks to a user of %s', async (language, text) => {
	setLanguage(language)
	await registerPageTranslations()
	expect(t('Enter a name.')).toBe(text)
})
