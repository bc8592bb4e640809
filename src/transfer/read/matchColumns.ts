import type { Field } from '../fields'
import type { Table } from './table'
import { t } from '../../l10n/library'
import { createFieldFinder, looseField, namesClosely } from '../fields'
import { columnLetter, isFilled, textOf } from './table'

export interface ColumnMatch {
	/** The head, or a name for a column that has none. */
	name: string
	/** The schema's field that the head names, else a field of the head's own name. Absent for a column that holds no data. */
	field?: Field
	isKnown: boolean
	/** Says that an earlier column is for the same field. */
	repeat?: string
}

/** The head of the column that a file of failed rows gains. */
export const problemHead = (): string => t('Import problem')

/** Data tools put a column without a head in front, which only counts the rows. */
function isCounter({ rows, start }: Table, column: number): boolean {
	const numbers = rows.slice(start, start + 100).flatMap((row) => row?.some(isFilled) ? textOf(row[column]) : [])
	return column === 0 && /^[01]$/.test(numbers[0]) && numbers.every((text, index) => text === String(Number(numbers[0]) + index))
}

export function matchColumns(table: Table, fields: readonly Field[]): ColumnMatch[] {
	const { heads, rows, start, format } = table
	const findField = createFieldFinder(fields)
	const taken = new Map<string, number>()
	// A record may well have `created_at` beside `createdAt`, and a JSON object even `Name` beside `name`.
	const hasBetterHead = (head: string, field: Field) => format === 'json'
		? head !== field.key && heads.includes(field.key)
		: !namesClosely(head, field) && heads.some((other) => namesClosely(other, field))
	return heads.map((head, index): ColumnMatch => {
		const isHeadless = head === '' && format !== 'json'
		const name = isHeadless ? t('Column {letter}', { letter: columnLetter(index) }) : head
		const named = isHeadless ? undefined : findField(head)
		const known = named && !hasBetterHead(head, named) ? named : undefined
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
				: t('The head "{head}" is repeated: columns {first} and {second} are for the same field.', { head, first: columnLetter(earlier), second: columnLetter(index) }),
		}
	})
}
