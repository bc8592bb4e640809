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
		[{ a: 1 }, {}, '{"a":1}'],
		[Object.create(null), {}, '{}'],
		[new URL('https://cloud.example/a'), {}, 'https://cloud.example/a'],
		[circular, {}, '…'],
	])('shows %p in a column %j as %p', (value, column, text) => {
		expect(format(value, column)).toBe(text)
	})

	it.each([[null], [undefined], [''], [NaN], [[]], [new Date(NaN)]])('shows %p as missing', (value) => {
		expect(format(value, {})).toBe('—')
	})
})
