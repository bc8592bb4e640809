import type { Row } from '../../records/types'
import type { Field } from '../fields'
import type { Review } from '../review'
import { createFieldFinder, looseField, setField } from '../fields'
import { columnLetter } from '../read/cells'
import { problemHead } from '../read/failedRows'
import { nameColumns } from './columns'
import { writeFile } from './writeFile'

interface FailedRows {
	/** By row number. */
	reasons: Map<number, string>
	/** Ids that no row may come back with. */
	newIds: Set<string>
	rowKey: string
	locale?: string
}

const textField = (key: string): Field => ({ ...looseField(key), kind: 'text' })

/**
 * The rows that did not go in, as a file of the same kind, with the reason in a last column.
 * What could be read is written in its plain form: the rows that showed whether `03/04/2026` is in March
 * may not be among them.
 */
export function writeFailedRows(review: Review, { reasons, newIds, rowKey, locale }: FailedRows): Promise<Blob> {
	const { table, fields, columns, targets, conversion } = review
	const findField = createFieldFinder(fields)
	// Every column that is imported stays, even empty: a required value that is missing has to be filled in.
	const written = [...targets]

	/** A column that was left out gets a head that leaves it out again. */
	function leftOutField(index: number): Field {
		const name = columns[index]?.name ?? columnLetter(index)
		return textField(findField(name) || written.some((other) => other?.key === name) ? `${name} (${columnLetter(index)})` : name)
	}

	const records = [...reasons].map(([row, reason]) => {
		const record: Row = {}
		conversion.draft(row).forEach((value, index) => {
			const isTakenId = targets[index]?.key === rowKey && newIds.has(String(value))
			if (value !== undefined && !isTakenId && (targets[index] || (value !== '' && columns[index]?.name !== problemHead()))) {
				setField(record, (written[index] ??= leftOutField(index)).key, value)
			}
		})
		return Object.assign(record, { [problemHead()]: conversion.remark(row, reason) })
	})
	const heads = nameColumns([...written.flatMap((field) => field ?? []), textField(problemHead())], fields)
	return writeFile(records, { format: table.format, locale }, heads)
}
