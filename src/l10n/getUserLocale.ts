import { getCanonicalLocale } from '@nextcloud/l10n'

/** The user's locale. `undefined` stands for the browser's, where Nextcloud's is one that `Intl` would throw on. */
export function getUserLocale(): string | undefined {
	try {
		return Intl.getCanonicalLocales(getCanonicalLocale())[0]
	} catch {
		return undefined
	}
}

/** The locale that an app names, in Nextcloud's spelling or the browser's, and else the user's. */
export const chooseLocale = (named?: string): string | undefined => named?.replaceAll('_', '-') || getUserLocale()
