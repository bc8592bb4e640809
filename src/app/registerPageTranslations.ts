import { getLanguage, register } from '@nextcloud/l10n'
import { APP_ID } from './l10n'

/**
 * Registers the page's strings for the user's language, else for its primary subtag, as the library does for its own.
 * The server sends only an exact match, which would give a user of `es_MX` Spanish menus on an English page.
 */
export async function registerPageTranslations(): Promise<void> {
	const language = getLanguage().replace('-', '_')
	for (const name of [language, language.split('_')[0]]) {
		const bundle = await import(/* webpackMode: "eager" */ `../../l10n/${name}.json`).catch(() => null)
		if (bundle) {
			register(APP_ID, bundle.default.translations)
			return
		}
	}
}
