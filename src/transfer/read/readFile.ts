import type { ReadRecordsOptions, ReadRecordsResult } from '../types'
import { chooseLocale } from '../../l10n/getUserLocale'
import { t } from '../../l10n/library'
import { readProperties } from '../../records/schema'
import { importFields } from '../fields'
import { createPause } from '../../records/pace'
import { convertTable } from './convertTable'
import { matchColumns } from './matchColumns'
import { openFile } from './openFile'

const MAX_LISTED_NAMES = 8

const list = (names: string[]) => names.slice(0, MAX_LISTED_NAMES).join(', ') + (names.length > MAX_LISTED_NAMES ? ', …' : '')

export async function readFile(file: Blob, options: ReadRecordsOptions): Promise<ReadRecordsResult> {
	const { schema, sheet, encoding, headerRow, rowKey = 'id' } = options
	if (headerRow !== undefined && !(Number.isInteger(headerRow) && headerRow >= 0)) {
		throw new TypeError('readRecords needs a row\'s number for headerRow, or 0 for no header.')
	}
	const locale = chooseLocale(options.locale)
	const fields = importFields(schema, rowKey)
	const pause = createPause()
	const { tables, best } = await openFile(file, { fields, locale, encoding, headerRow, pause })
	const table = sheet === undefined || best.format !== 'excel' ? best : tables.find(({ name }) => name === sheet)
	if (!table) {
		const sheets = list(tables.map(({ name }) => name))
		throw new Error(t('The workbook has no sheet "{sheet}" with content. It has: {sheets}.', { sheet: sheet!, sheets }))
	}

	const columns = matchColumns(table, fields)
	const expected = readProperties(schema).map(({ label }) => label)
	if (table.matches === 0 && expected.length > 0 && columns.length > 0) {
		const heads = list(columns.map(({ name }) => name))
		throw new Error(t('No column matches a field. The file has: {heads}. Expected: {fields}.', { heads, fields: list(expected) }))
	}
	const repeat = columns.find((column) => column.repeat)?.repeat
	if (repeat) {
		throw new Error(repeat.describe())
	}

	const { records, problems, questions } = await convertTable(table, columns.map(({ field }) => field), { locale, rowKey, pause })
	if (questions.conflict) {
		throw new Error(questions.conflict.describe())
	}
	return { records, problems }
}
