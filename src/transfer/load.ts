import { t } from '../l10n/library'

/** Awaits an `import()`. The bundler's own error names a chunk, which tells a user nothing. */
export async function load<T>(module: Promise<T>): Promise<T> {
	try {
		return await module
	} catch (cause) {
		throw new Error(t('A part of this page could not be loaded. Check your connection and try again.'), { cause })
	}
}
