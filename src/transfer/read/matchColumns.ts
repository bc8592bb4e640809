import type { Field } from '../fields'
import type { Table } from './table'
import { t } from '../../l10n/library'
import { createFieldFinder, looseField, namesClosely } from '../fields'
import { unquoteHead } from '../notation'
import { columnLetter, isFilled, textOf } from './cells'
import { problemHead } from './failedRows'
import { Flaw } from './flaws'

export interface ColumnMatch {
	/** The head, or a name for a column that has none. */
	name: string
	/** The schema's field that the head names, else a field of the head's own name. Absent for a column that holds no data. */
	field?: Field
	isKnown: boolean
	/** Says that an earlier column is for the same field. */
	repeat?: Flaw
}

/** Data tools put a column without a head in front, which only counts the rows. */
function isCounter({ rows, start }: Table, column: number): boolean {
	const numbers = rows.slice(start, start + 100).flatMap((row) => row?.some(isFilled) ? textOf(row[column]) : [])
	const isCounting = /^[01]$/.test(numbers[0]) && numbers.every((text, index) => text === String(Number(numbers[0]) + index))
	return column === 0 && start > 0 && isCounting
}

const isEmpty = ({ rows, start }: Table, column: number) => !rows.some((row, index) => index >= start && isFilled(row?.[column]))

/** Of several columns for one field, the empty ones give way. Those that the schema lacks each get a name of their own. */
function settleRepeats(columns: ColumnMatch[], table: Table, isSchemaless: boolean): ColumnMatch[] {
	const placesByKey = new Map<string | undefined, number[]>()
	columns.forEach(({ field }, index) => placesByKey.set(field?.key, [...placesByKey.get(field?.key) ?? [], index]))
	return columns.map((column, index) => {
		const places = placesByKey.get(column.field?.key)!
		if (!column.field || places.length === 1) {
			return column
		}
		const first = places.find((place) => !isEmpty(table, place)) ?? places[0]
		if (index === first) {
			return column
		}
		if (isEmpty(table, index)) {
			return { name: column.name, isKnown: false }
		}
		if (!column.isKnown && !isSchemaless) {
			const name = `${column.name} (${columnLetter(index)})`
			return { name, field: looseField(name), isKnown: false }
		}
		const repeat = new Flaw('repeatedHead', { head: table.heads[index], first: columnLetter(first), second: columnLetter(index) })
		return { ...column, repeat }
	})
}

export function matchColumns(table: Table, fields: readonly Field[]): ColumnMatch[] {
	const { heads, format } = table
	const findField = createFieldFinder(fields)
	const isSchemaless = fields.length === 1 && fields[0].kind === 'any'
	// A record may well have `created_at` beside `createdAt`, and a JSON object even `Name` beside `name`.
	function findKnown(head: string): Field | undefined {
		const field = findField(head)
		const isOther = field && (format === 'json'
			? head !== field.key && (heads.includes(field.key) || isSchemaless)
			: !namesClosely(head, field) && heads.some((other) => namesClosely(other, field)))
		return isOther ? undefined : field
	}
	const columns = heads.map((head, index): ColumnMatch => {
		const isHeadless = head === '' && format !== 'json'
		const exactKey = format === 'json' ? undefined : unquoteHead(head)
		const name = isHeadless ? t('Column {letter}', { letter: columnLetter(index) }) : exactKey ?? head
		const known = exactKey === undefined ? findKnown(head) : fields.find(({ key }) => key === exactKey)
		const holdsNoData = isHeadless ? isCounter(table, index) || isEmpty(table, index) : !known && head === problemHead()
		return holdsNoData ? { name, isKnown: false } : { name, field: known ?? looseField(name), isKnown: Boolean(known) }
	})
	return settleRepeats(columns, table, isSchemaless)
}
