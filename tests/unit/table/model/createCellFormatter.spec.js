import { createCellFormatter } from '../../../../src/table/model/createCellFormatter.ts'

const TEXTS = { yes: 'Ja', no: 'Nein', missing: '—' }
const format = createCellFormatter('de-DE', TEXTS)
const circular = {}
circular.self = circular

describe('a cell in German', () => {
	it.each([
		[1234567.5, {}, '1.234.567,5'],
		[0, {}, '0'],
		[0.1 + 0.2, {}, '0,3'],
		[0.00001, {}, '0,00001'],
		[Number.MAX_SAFE_INTEGER, {}, '9.007.199.254.740.991'],
		['1234.50', { type: ['number', 'null'] }, '1.234,5'],
		['12345678901234567890', { type: 'integer' }, '12345678901234567890'],
		['01234', {}, '01234'],
		[2024, { type: 'string' }, '2024'],
		[true, {}, 'Ja'],
		[false, {}, 'Nein'],
		['2024-03-05', {}, '05.03.2024'],
		['2024-03-05', { type: 'string', format: 'date' }, '05.03.2024'],
		['2024-03-05', { type: 'string' }, '2024-03-05'],
		['2024-03-05 14:30:00', {}, '05.03.2024, 14:30'],
		[new Date(2024, 2, 5, 14, 30), {}, '05.03.2024, 14:30'],
		[new Date(2024, 2, 5, 14, 30).toISOString(), { format: 'date-time' }, '05.03.2024, 14:30'],
		[new Date(2024, 2, 5, 14, 30).getTime(), { format: 'date' }, '05.03.2024'],
		['2024-02-30', { format: 'date' }, '2024-02-30'],
		['2024-03-05T25:00', {}, '2024-03-05T25:00'],
		['soon', { format: 'date' }, 'soon'],
		[['a', null, 1000], {}, 'a, 1.000'],
		[{ id: 1, name: 'Sales' }, {}, 'Sales'],
		[{ id: 'a', '@self': { id: 'a', name: 'Sales' } }, {}, 'Sales'],
		[{ id: 7, houseNumber: 1200, floor: null, isOpen: true }, { type: 'object' }, 'House number: 1.200, Is open: Ja'],
		[{ id: 7 }, {}, 'ID: 7'],
		[{ owner: { name: 'Sales' }, at: { x: 1, deep: { y: 2 } } }, {}, 'Owner: Sales, At: (X: 1, Deep: …)'],
		[{ a: [1, 2, 3, 4, 5, 6], b: 2, c: 3, d: 4, e: 5, f: 6 }, {}, 'A: 1, 2, 3, 4, 5, …, B: 2, C: 3, D: 4, E: 5, …'],
		[[{ a: 1, b: 2 }, { a: 3 }], { type: 'array' }, 'A: 1, B: 2; A: 3'],
		[Object.create(null), {}, '—'],
		[new URL('https://cloud.example/a'), {}, 'https://cloud.example/a'],
		[circular, {}, '…'],
	])('shows %p in a column %j as %p', (value, column, text) => {
		expect(format(value, column)).toBe(text)
	})

	it.each([[null], [undefined], [''], [NaN], [[]], [new Date(NaN)]])('shows %p as missing', (value) => {
		expect(format(value, {})).toBe('—')
	})
})
