import { getCanonicalLocale } from '@nextcloud/l10n'

/** The user's locale. `undefined` stands for the browser's, where Nextcloud's is one that `Intl` would throw on. */
export function getUserLocale(): string | undefined {
	try {
		return Intl.getCanonicalLocales(getCanonicalLocale())[0]
	} catch {
		return undefined
	}
}
