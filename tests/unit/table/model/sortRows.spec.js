import fc from 'fast-check'
import { createKeyComparator, toSortKey } from '../../../../src/records/createNameComparator.ts'
import { sortRoughly } from '../../../../src/table/model/sortRoughly.ts'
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

describe('a long list', () => {
	// The Arabic digit stands apart: on a number that mixes two scripts, ICU contradicts itself.
	const parts = ['a', 'A', 'å', 'aa', 'c', 'ch', 'h', 'z', 'ß', ' ', '.', '-', '0', '07', '7', '12', '-٣-', '9007199254740993', '😀', '\u0301', '\u200B']
	const names = fc.sample(fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 5 }).map((list) => list.join('')), { seed: 11, numRuns: 1500 })

	it.each(['en', 'cs', 'da', 'ar'])('comes out as the collator alone would sort it in %s, ties included', (locale) => {
		const { compare } = new Intl.Collator(locale, { numeric: true })
		expect(sort(names, 'asc', locale)).toEqual([...names].sort((a, b) => compare(toSortKey(a), toSortKey(b))))
		expect(sort(names, 'desc', locale)).toEqual([...names].sort((a, b) => compare(toSortKey(b), toSortKey(a))))
	})

	it.each([1, -1])('of plain names is in order after the rough sort, in direction %d', (sign) => {
		const plain = Array.from({ length: 2000 }, (_, index) => `${['Émile Zola', 'émile', 'de Vries'][index % 3]} ${index * 7919 % 2003}`)
		const compare = createKeyComparator('en')
		expect([...sortRoughly(plain, sign, 'en')].map((position) => plain[position])).toEqual([...plain].sort((a, b) => sign * compare(a, b)))
	})
})
