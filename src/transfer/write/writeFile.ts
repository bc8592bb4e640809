import type { RecordSchema } from '../../records/schema'
import type { Row } from '../../records/types'
import type { Field } from '../fields'
import type { WriteRecordsOptions } from '../types'
import type { Column } from './columns'
import { chooseLocale } from '../../l10n/getUserLocale'
import { isRecord } from '../../nextcloud/values'
import { stringifyJson } from '../../records/json'
import { readProperties } from '../../records/schema'
import { importFields, looseField } from '../fields'
import { load } from '../load'
import { decimalMarkOf } from '../notation'
import { createPause, forEachPaced } from '../../records/pace'
import { nameColumns } from './columns'

/** The id, the schema's fields, and then every other field that any record has. */
function layOutColumns(keys: Set<string>, schema?: RecordSchema | null): Column[] {
	const known = readProperties(schema)
	const others = [...keys].filter((key) => !known.some((field) => field.key === key)).map(looseField)
	const isId = ({ key }: Field) => key === 'id'
	const fields = [...others.filter(isId), ...known, ...others.filter((field) => !isId(field))]
	// A file needs a header, even without records.
	return nameColumns(fields.length > 0 ? fields : [looseField('id')], importFields(schema, 'id'))
}

/** Without `given`, the columns follow from the schema and the records. */
export async function writeFile(
	records: readonly Row[],
	{ format = 'excel', schema, locale }: WriteRecordsOptions,
	given?: Column[],
): Promise<Blob> {
	if (!Array.isArray(records) || !records.every(isRecord)) {
		throw new TypeError('writeRecords needs a list of objects.')
	}
	if (!['excel', 'csv', 'json'].includes(format)) {
		throw new TypeError(`writeRecords has no format "${format}". Use excel, csv or json.`)
	}
	const pause = createPause()
	if (format === 'json') {
		// One record to a line: as small as no line breaks, and it can be edited.
		const lines: string[] = []
		await forEachPaced(records, pause, (record) => lines.push(stringifyJson(record)))
		return new Blob([`[\n${lines.join(',\n')}\n]\n`], { type: 'application/json' })
	}

	const keys = new Set<string>()
	await forEachPaced(records, pause, (record) => Object.keys(record).forEach((key) => keys.add(key)))
	const columns = given ?? layOutColumns(keys, schema)
	if (format === 'csv') {
		const { writeCsv } = await load(import('./writeCsv'))
		const mark = decimalMarkOf(chooseLocale(locale))
		return writeCsv(records, columns, mark, pause)
	}
	const { writeXlsx } = await load(import('./writeXlsx'))
	return writeXlsx(records, columns, pause)
}
