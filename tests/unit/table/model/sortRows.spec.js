import { createCellFormatter } from '../../../../src/table/model/createCellFormatter.ts'
import { sortRows } from '../../../../src/table/model/sortRows.ts'

function sort(values, order, locale = 'en') {
	const rows = Object.freeze(values.map((value) => ({ value })))
	const format = createCellFormatter(locale, { yes: '', no: '', missing: '' })
	return sortRows(rows, { column: { key: 'value' }, order, locale, format }).map((position) => values[position])
}

describe('sortRows', () => {
	it('sorts text as people do, in their locale', () => {
		expect(sort(['b10', 'Z', 'b2', 'ä'], 'asc')).toEqual(['ä', 'b2', 'b10', 'Z'])
		expect(sort(['ä', 'Z'], 'asc', 'sv')).toEqual(['Z', 'ä'])
	})

	it('puts a file before its numbered copies', () => {
		expect(sort(['plan_10.md', 'plan_2.md', 'plan.md'], 'asc')).toEqual(['plan.md', 'plan_2.md', 'plan_10.md'])
	})

	it('sorts numbers and dates by their value', () => {
		expect(sort([10, -2, 9.5], 'asc')).toEqual([-2, 9.5, 10])
		expect(sort(['2024-01-01T09:00Z', '2024-01-01T10:00+02:00'], 'asc')).toEqual(['2024-01-01T10:00+02:00', '2024-01-01T09:00Z'])
	})

	it('puts missing values last in both directions', () => {
		expect(sort([null, 1, 0], 'asc')).toEqual([0, 1, null])
		expect(sort([null, 0, 1], 'desc')).toEqual([1, 0, null])
	})
})
