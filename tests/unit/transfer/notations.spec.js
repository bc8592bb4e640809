import { read as readWorkbook } from '@e965/xlsx'
import { writeRecords } from '../../../src/index.ts'
import { parseJson, stringifyJson } from '../../../src/records/json.ts'
import { encode, read, readColumn, withXml, workbook } from './support.js'

const having = (value) => ({ properties: { value } })
const readCell = async (cell, property, change = (xml) => xml) => {
	const { records, problems } = await read(withXml(workbook({ A: [['name', 'value'], ['x', cell]] }), change), { schema: property && having(property) })
	return problems[0]?.message ?? records[0].value
}

test.each([
	['[\'red\', \'blue\']', ['red', 'blue']],
	['[\'a, b\', ""it\'s"", \'x\\\'y\\n\', None]', ['a, b', 'it\'s', 'x\'y\n', null]],
	['[\'red\' \'blue\']', ['red', 'blue']],
	['[red, dark blue]', ['red', 'dark blue']],
	['{red,""dark, blue""}', ['red', 'dark, blue']],
	['(\'red\', \'blue\')', ['red', 'blue']],
	['c(""red"", ""blue"")', ['red', 'blue']],
	['{}', []],
	['[new] red, [old] blue', ['[new] red', '[old] blue']],
	['[\'red\', \'blue', expect.stringContaining('is not a list')],
	['{\'a\': 1}', expect.stringContaining('is not a list')],
	['a:1:{i:0;s:3:""red"";}', expect.stringContaining('is not a list')],
])('the list %s', async (cell, list) => {
	expect(await readColumn('tags', [cell])).toEqual([list])
})

test('what programs write for no date is none, and a required one is missed', async () => {
	const cells = ['0/0/00', '0000-00-00', '0000-00-00 00:00:00', '00.00.0000', '1/0/1900', 'NULL', '\\N']
	expect(await readColumn('seen', cells)).toEqual(cells.map(() => undefined))
	const schema = { required: ['value'], ...having({ type: 'string', format: 'date' }) }
	expect(await readColumn('value', ['0/0/00'], { schema })).toEqual(['2: A value is required.'])
})

test.each(['2026-03-04 (or later)', 'March-April 4 2026'])('no part of %s is dropped to make a date', async (cell) => {
	expect(await readColumn('born', [cell])).toEqual([expect.stringContaining('is not a date')])
})

test.each([
	...['Částka', 'Město', 'Středa', 'Gdańsk', 'Łukasz', 'Imię', 'Petrović', 'Teendő', 'Dată'].map((word) => [word, 'windows-1250']),
	['Kadıköy Yıldız', 'windows-1254'],
	...['Hélène', 'Ève', 'caffè', 'Niccolò', 'Bjørn', 'Muñoz', 'você', 'irmã', 'Põlva', '£5'].map((word) => [word, 'windows-1252']),
])('the one word %s shows its code page', async (name, codePage) => {
	expect((await read(encode(`name\n${name}`, codePage))).records).toEqual([{ name }])
})

test.each([
	['[\n{"a": 1},\n{"a": 2,}\n]', 'Line 3 has a mistake at or just before: }'],
	['[\r\n{"a": 1}\r\n{"a": 2}]', 'Line 3 has a mistake at or just before: {"a": 2}]'],
	['[{"a": \'x\'}]', 'Line 1 has a mistake at or just before: \'x\'}]'],
	['[\n{"a": [1, {}],\n', 'It breaks off in line 2.'],
])('invalid JSON is told by its line (%#)', async (content, reason) => {
	await expect(read(content, { name: 'a.json' })).rejects.toThrow(`The file is not valid JSON: ${reason}`)
})

describe('a workbook\'s cell', () => {
	const text = { type: 'string' }

	test.each([
		[612345678, '0#########', text, '0612345678'],
		[612345678, '0#########', null, '0612345678'],
		[612345678, '0#########', { type: 'integer' }, 612345678],
		[12345678, '000\\-00\\-0000', null, '012-34-5678'],
		[42, '"INV-"0000', text, 'INV-0042'],
		[1.1, '0.00', text, '1.10'],
		[0.15, '0%', text, '15%'],
		[0.155, '0%', text, '0.155'],
		[1234.5, '#,##0.00', null, 1234.5],
		[1234, '#\\ ##0', null, 1234],
		[0.9999999999999996, '[h]:mm', text, '24:00:00'],
		[-0.0625, '[h]:mm', text, '-01:30:00'],
		[1.5, '[m]', text, '36:00:00'],
		[0, 'yyyy-mm-dd', { type: 'string', format: 'date' }, undefined],
	])('%d as %s, for %j', async (v, z, property, value) => {
		expect(await readCell({ t: 'n', v, z }, property)).toBe(value)
	})

	test.each([[31, 46204, '2026-07-01'], [57, 46204, '2026-07-01'], [32, 0.5, '12:00:00'], [55, 0.5, '12:00:00']])('in the built-in format %d', async (id, v, value) => {
		expect(await readCell({ t: 'n', v, z: 'm/d/yy' }, null, (xml) => xml.replace('<xf numFmtId="14"', `<xf numFmtId="${id}"`))).toBe(value)
	})

	test('with characters beyond U+FFFF', async () => {
		expect(await readCell('FACE', text, (xml) => xml.replace('FACE', '&#128512;&#x1F600;&#233;&#38;'))).toBe('😀😀é&')
	})

	test('with a link gives its address to a field for one', async () => {
		const cell = { t: 's', v: 'Home', l: { Target: 'https://example.org/' } }
		expect([await readCell(cell, text), await readCell(cell, { ...text, format: 'uri' })]).toEqual(['Home', 'https://example.org/'])
	})
})

describe('a Unix time', () => {
	const schema = having({ type: 'integer', format: 'unix-time' })
	const moment = Date.UTC(2026, 2, 4, 13, 30) / 1000

	test('is read from seconds, or from a date and time in the user\'s zone', async () => {
		const here = new Date(2026, 2, 25, 14, 30).getTime() / 1000
		expect(await readColumn('value', [moment, '2026-03-04T14:30:00+01:00', '25/03/2026 14:30', 'soon'], { schema }))
			.toEqual([moment, moment, here, expect.stringContaining('is not a date')])
	})

	test('is written as a date and time, and comes back', async () => {
		const records = [{ value: moment }, { value: 0 }]
		const [csv, excel, json] = await Promise.all(['csv', 'excel', 'json'].map((format) => writeRecords(records, { format, schema })))
		expect(await csv.text()).toMatch(/\n2026-03-0\dT\d\d:\d\d:00(Z|[+-]\d\d:\d\d)\r\n0\r/)
		expect(readWorkbook(Buffer.from(await excel.arrayBuffer())).Sheets.Sheet1.A2).toMatchObject({ t: 'n', w: expect.stringMatching(/^2026-03-0/) })
		for (const file of [csv, excel, json]) {
			expect((await read(file, { schema })).records).toEqual(records)
		}
	})
})

describe('64-bit integers', () => {
	const schema = { properties: { count: { type: 'integer' }, ids: { type: 'array', items: { type: 'integer' } }, zip: { type: 'string' } } }
	const toJson = (digits) => `[{"count":${digits},"ids":[${digits}],"zip":"${digits}","loose":${digits},"deep":{"n":-${digits}},"text":"${digits}"}]`

	test.each([['csv', '9007199254740993'], ['excel', '9007199254740995'], ['json', '9223372036854775807']])('stay numbers through %s', async (format, digits) => {
		const file = await writeRecords(parseJson(toJson(digits)), { format, schema })
		// As in another tab, which has never seen these numbers.
		await jest.isolateModulesAsync(async () => {
			const { readRecords } = await import('../../../src/transfer/records.ts')
			const json = await import('../../../src/records/json.ts')
			expect(json.stringifyJson((await readRecords(file, { schema })).records)).toBe(toJson(digits))
		})
	})

	test('are text in a text field', async () => {
		const { records } = await read('[{"zip": 9007199254740997}]', { schema, name: 'a.json' })
		expect(stringifyJson(records)).toBe('[{"zip":"9007199254740997"}]')
	})
})

test('a choice\'s title is read as its value, also in a list', async () => {
	const state = { type: 'integer', oneOf: [{ const: 1, title: 'Open' }, { const: 2, title: 'Under review' }] }
	const schema = { properties: { state, states: { type: 'array', items: state } } }
	expect((await read('state;states\nunder review;Open, 2', { schema })).records).toEqual([{ state: 2, states: [1, 2] }])
})

test('a tuple that no export can hold is read as one, also after a byte-order mark', async () => {
	const { records } = await read('\uFEFFname;tags\nx;(\'a\',\'b\')\ny;(\'c\',)')
	expect(records.map(({ tags }) => tags)).toEqual([['a', 'b'], ['c']])
})
