import { getUserLocale } from '../../l10n/getUserLocale'
import { FileError } from './flaws'

const MB = 1024 * 1024

export const LIMITS = { bytes: 100 * MB, unpackedBytes: 300 * MB, rows: 500_000, columns: 2000 }

const REFUSALS = { bytes: 'tooLarge', unpackedBytes: 'tooLargeUnpacked', rows: 'tooManyRows', columns: 'tooManyColumns' } as const

/** Rows that are not records, such as titles and empty ones, which a count before parsing cannot tell apart. */
export const SPARE_ROWS = 100

/** Throws where a size is past its limit. */
export function checkSize(what: keyof typeof LIMITS, size: number): void {
	if (size <= LIMITS[what]) {
		return
	}
	const limit = (what === 'rows' || what === 'columns' ? LIMITS[what] : LIMITS[what] / MB).toLocaleString(getUserLocale())
	throw new FileError(REFUSALS[what], { limit })
}
