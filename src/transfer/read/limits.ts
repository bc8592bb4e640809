import { getUserLocale } from '../../l10n/getUserLocale'
import { t } from '../../l10n/library'

const MB = 1024 * 1024

export const LIMITS = { bytes: 100 * MB, unpackedBytes: 300 * MB, rows: 500_000, columns: 2000 }

/** Rows that are not records, such as titles and empty ones, which a count before parsing cannot tell apart. */
export const SPARE_ROWS = 100

/** Throws where a size is past its limit. */
export function checkSize(what: keyof typeof LIMITS, size: number): void {
	if (size <= LIMITS[what]) {
		return
	}
	const limit = (what === 'rows' || what === 'columns' ? LIMITS[what] : LIMITS[what] / MB).toLocaleString(getUserLocale())
	throw new Error({
		bytes: t('The file is larger than {limit} MB. Split it into smaller files.', { limit }),
		unpackedBytes: t('The workbook is larger than {limit} MB when unpacked. Split it, or save it as CSV.', { limit }),
		rows: t('The file has more than {limit} rows. Split it into smaller files.', { limit }),
		columns: t('The file has more than {limit} columns.', { limit }),
	}[what])
}
