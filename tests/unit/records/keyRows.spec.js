import fc from 'fast-check'
import { keyRows } from '../../../src/records/keyRows.ts'

const keysOf = (list, rowKey = 'id') => keyRows(list, rowKey).rows.map(({ key }) => key)

describe('keyRows', () => {
	it('keeps a record\'s key across a refresh, whatever its name', () => {
		expect(keysOf([{ id: 7, name: 'Old' }])).toEqual(keysOf([{ id: '7', name: 'New' }]))
		expect(keysOf([{ id: 7, name: 'Same' }])).not.toEqual(keysOf([{ id: 8, name: 'Same' }]))
	})

	it('takes 0 and a nested field as keys', () => {
		expect(keyRows([{ meta: { id: 0 } }], 'meta.id')).toMatchObject({ rows: [{ id: 0 }], problem: undefined })
	})

	it('names missing and repeated keys in one sentence, and gives those rows no id', () => {
		const { rows, problem } = keyRows([{ id: 1 }, { id: 1 }, {}, null, { id: 2 }], 'id')
		expect(rows.map(({ id }) => id)).toEqual([undefined, undefined, undefined, 2])
		expect(problem).toContain('The row key "id" is missing in 2 of 5 rows and is repeated (1).')
	})

	it('gives every row a key of its own, even one that is listed twice', () => {
		const row = fc.record({ id: fc.constantFrom(1, '1', 2, '', null, undefined, NaN, 'object:1', {}) })
		fc.assert(fc.property(fc.array(row), (rows) => {
			expect(new Set(keysOf([...rows, ...rows])).size).toBe(rows.length * 2)
		}), { seed: 4 })
	})
})
