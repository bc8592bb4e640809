import type { Field } from '../fields'
import type { Table } from './table'
import { t } from '../../l10n/library'
import { createFieldFinder, looseField, namesClosely } from '../fields'
import { unquoteHead } from '../notation'
import { problemHead } from './failedRows'
import { Flaw } from './flaws'
import { columnLetter, isFilled, textOf } from './table'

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
	return column === 0 && /^[01]$/.test(numbers[0]) && numbers.every((text, index) => text === String(Number(numbers[0]) + index))
}

export function matchColumns(table: Table, fields: readonly Field[]): ColumnMatch[] {
	const { heads, rows, start, format } = table
	const findField = createFieldFinder(fields)
	const isSchemaless = fields.length === 1 && fields[0].kind === 'any'
	const taken = new Map<string, number>()
	// A record may well have `created_at` beside `createdAt`, and a JSON object even `Name` beside `name`.
	function findKnown(head: string): Field | undefined {
		const field = findField(head)
		const isOther = field && (format === 'json'
			? head !== field.key && (heads.includes(field.key) || isSchemaless)
			: !namesClosely(head, field) && heads.some((other) => namesClosely(other, field)))
		return isOther ? undefined : field
	}
	return heads.map((head, index): ColumnMatch => {
		const isHeadless = head === '' && format !== 'json'
		const exactKey = format === 'json' ? undefined : unquoteHead(head)
		const name = isHeadless ? t('Column {letter}', { letter: columnLetter(index) }) : exactKey ?? head
		const known = exactKey === undefined ? findKnown(head) : fields.find(({ key }) => key === exactKey)
		if (isHeadless ? isCounter(table, index) || !rows.some((row, at) => at >= start && isFilled(row?.[index])) : !known && head === problemHead()) {
			return { name, isKnown: false }
		}
		const field = known ?? looseField(name)
		const earlier = taken.get(field.key)
		taken.set(field.key, earlier ?? index)
		return {
			name,
			field,
			isKnown: Boolean(known),
			repeat: earlier === undefined
				? undefined
				: new Flaw('repeatedHead', { head, first: columnLetter(earlier), second: columnLetter(index) }),
		}
	})
}
