import { resolveColumns } from '../../../../src/table/model/resolveColumns.ts'

const schema = {
	properties: {
		name: { type: 'string', title: 'Name' },
		born: { type: 'string', format: 'date', title: 'Born' },
		tags: { type: ['array', 'null'] },
		anything: true,
	},
}

describe('resolveColumns', () => {
	it('makes a column of each property, sortable unless it holds a list or an object', () => {
		expect(resolveColumns({ schema }).map(({ key, label, sortable }) => [key, label, sortable]))
			.toEqual([['name', 'Name', true], ['born', 'Born', true], ['tags', 'Tags', false], ['anything', 'Anything', true]])
	})

	it('applies overrides, given as a label or as fields', () => {
		const columns = resolveColumns({ schema, columnOverrides: { name: 'Naam', born: { label: 'Geboren', sortable: false }, unknown: 'X' } })
		expect(columns).toMatchObject([{ label: 'Naam' }, { label: 'Geboren', sortable: false, format: 'date' }, {}, {}])
	})

	it('prefers listed columns, and completes them from the schema', () => {
		expect(resolveColumns({ schema, columns: [{ key: 'born' }] })).toEqual([{ key: 'born', label: 'Born', type: 'string', format: 'date' }])
	})

	it('has no columns while the schema is still on its way', () => {
		expect(resolveColumns({ schema: null })).toEqual([])
	})
})
