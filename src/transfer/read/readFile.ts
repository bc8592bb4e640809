import type { ReadRecordsOptions, ReadRecordsResult } from '../types'
import { getUserLocale } from '../../l10n/getUserLocale'
import { t } from '../../l10n/library'
import { importFields, schemaFields } from '../fields'
import { createPause } from '../pace'
import { convertTable } from './convertTable'
import { matchColumns } from './matchColumns'
import { openFile } from './openFile'

const MAX_LISTED_NAMES = 8

const list = (names: string[]) => names.slice(0, MAX_LISTED_NAMES).join(', ') + (names.length > MAX_LISTED_NAMES ? ', …' : '')

export async function readFile(file: Blob, { schema, sheet, encoding, rowKey = 'id', ...options }: ReadRecordsOptions): Promise<ReadRecordsResult> {
	const locale = options.locale?.replaceAll('_', '-') || getUserLocale()
	const fields = importFields(schema, rowKey)
	const pause = createPause()
	const { tables, best } = await openFile(file, { fields, locale, encoding, pause })
	const table = sheet === undefined || best.format !== 'excel' ? best : tables.find(({ name }) => name === sheet)
	if (!table) {
		throw new Error(t('The workbook has no sheet "{sheet}" with content. It has: {sheets}.', { sheet: sheet!, sheets: list(tables.map(({ name }) => name)) }))
	}

	const columns = matchColumns(table, fields)
	const expected = schemaFields(schema).map(({ label }) => label)
	if (table.matches === 0 && expected.length > 0 && columns.length > 0) {
		throw new Error(t('No column matches a field. The file has: {heads}. Expected: {fields}.', { heads: list(columns.map(({ name }) => name)), fields: list(expected) }))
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
