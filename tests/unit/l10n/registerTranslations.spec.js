import { register, setLanguage, translate } from '@nextcloud/l10n'
import { registerTranslations } from '../../../src/index.ts'
import { t as libraryT } from '../../../src/l10n/library.ts'
import { n, t } from '../../../src/l10n/menu.ts'

const selected = (count) => n('{count} item selected', '{count} items selected', count)

test.each([['nl', 'Terug'], ['nl-BE', 'Terug'], ['de-DE', 'Zurück'], ['tlh', 'Back'], ['fr', 'Retour'], ['en-GB', 'Back']])('%s registers "%s"', (language, back) => {
	setLanguage(language)
	registerTranslations()
	expect(translate('context_menu', 'Back')).toBe(back)
})

test.each([
	['nl', 2, '2 items geselecteerd'],
	['fr', 0, '0 élément sélectionné'],
	['ar', 2, 'تم تحديد عنصرين (2)'],
	['ar', 5, 'تم تحديد 5 عناصر'],
	['ar', 11, 'تم تحديد 11 عنصرًا'],
	['ja', 1, '1 item selected'],
	['ja', 5, '5 items selected'],
])('without the call, %s counts %i as "%s"', (language, count, text) => {
	setLanguage(language)
	expect(selected(count)).toBe(text)
})

test.each([['de', /\bDu\b/i], ['de-AT', /\bDu\b/i], ['de-DE', /\bSie\b/]])('%s addresses the user as %s', (language, pronoun) => {
	setLanguage(language)
	expect(libraryT('You are not allowed to do this.')).toMatch(pronoun)
})

test('values stay as they are', () => {
	setLanguage('en')
	expect(t('{name}', { name: 'R&D <b> $& {name}' })).toBe('R&D <b> $& {name}')
})

test('an app can bring a language that is missing', () => {
	setLanguage('en')
	registerTranslations()
	setLanguage('sv')
	register('context_menu', { Back: 'Tillbaka' })
	expect(t('Back')).toBe('Tillbaka')
})
