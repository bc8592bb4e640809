import { read as readWorkbook } from '@e965/xlsx'
import fc from 'fast-check'
import { writeRecords } from '../../../src/index.ts'
import { read, schema } from './support.js'

const bytesOf = async (records, options) => Buffer.from(await (await writeRecords(records, { schema, locale: 'en', ...options })).arrayBuffer())

const RECORD = { name: '=1+1', zip: '01234', amount: -1.234, active: true, born: '2026-03-04', seen: '2026-03-04T14:30:00+01:00', tags: ['a', 'b'], id: 7 }

test('CSV has the mark, the line ends and the separators that Excel expects in the locale', async () => {
	expect(String(await bytesOf([RECORD], { format: 'csv' }))).toBe(
		'\uFEFFid,Full name,Zip,Amount,Count,Active,Born,Seen,Tags,Address\r\n7,\'=1+1,\'01234,-1.2340,,true,2026-03-04,2026-03-04T14:30:00+01:00,"a, b",\r\n')
	expect(String(await bytesOf([RECORD], { format: 'csv', locale: 'de' }))).toContain('\r\n7;\'=1+1;\'01234;-1,2340;;true;')
})

test('XLSX has typed cells, and no formula', async () => {
	const [, row] = readWorkbook(await bytesOf([RECORD]), { dense: true }).Sheets.Sheet1['!data']
	expect(row.flatMap(({ t, w, f }) => f ?? `${t} ${w}`)).toEqual(['n 7', 's =1+1', 's 01234', 'n -1.234', 'b TRUE', 'n 2026-03-04', 'n 2026-03-04 14:30:00 +01:00', 's a, b'])
})

test('a Date in a date field keeps its day, whether it was made in UTC or in the local zone', async () => {
	const inTokyo = Object.assign(new Date('2026-03-04T00:00:00+09:00'), { getTimezoneOffset: () => -540 })
	const inLima = Object.assign(new Date('2026-03-04'), { getTimezoneOffset: () => 300 })
	expect((await read(await bytesOf([{ born: inTokyo }, { born: inLima }]))).records).toEqual(Array(2).fill({ born: '2026-03-04' }))
})

test('what cannot be written is an error', async () => {
	await expect(bytesOf([{ name: 'x'.repeat(32_768) }])).rejects.toThrow('Row 2 has more text in "Full name" than an Excel cell holds')
	await expect(bytesOf([], { format: 'pdf' })).rejects.toThrow('no format "pdf"')
	await expect(bytesOf([null])).rejects.toThrow('a list of objects')
})

describe.each(['csv', 'excel', 'json'])('%s reads back unchanged', (format) => {
	const pieces = ['=', '+', '-', '@', '\'', '"', ',', ';', '|', '\t', '\n', '\r', '\r\n', ' ', '\u00A0', '\uFEFF', '0', '1', '.0', '1.234', 'E+17', 'true', '[', ']', '{}', '_x0041_', '_x', '\x01', '&lt;', '<', 'é', '😀', 'sep=', '#N/A', 'a']
	const text = fc.oneof(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((parts) => parts.join('')), fc.fullUnicodeString({ minLength: 1 }))
	const number = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.integer({ min: -99_999, max: 99_999 }).map((whole) => whole / 1000)).map((value) => value + 0)
	const instant = fc.date({ min: new Date('1850-01-01'), max: new Date('2200-01-01'), noInvalidDate: true }).map((date) => date.toISOString())
	const loose = fc.oneof(text, number, fc.boolean(), fc.array(text), fc.record({ text }))
	const record = fc.record({
		name: text,
		zip: text,
		amount: number,
		count: fc.maxSafeInteger(),
		active: fc.boolean(),
		born: instant.map((iso) => iso.slice(0, 10)),
		seen: fc.tuple(instant, fc.constantFrom(19, 21, 23), fc.constantFrom('Z', '+00:00', '-03:30', '')).map(([iso, length, zone]) => iso.slice(0, length) + zone),
		tags: fc.array(text, { maxLength: 3 }),
		address: fc.record({ street: text }),
		'=extra': loose,
		constructor: text,
	}, { requiredKeys: ['count'] })
	const locale = fc.constantFrom('en-US', 'de', 'ar')

	test('for any records, written in one locale and read in another', () => fc.assert(fc.asyncProperty(fc.array(record, { maxLength: 6 }), locale, locale, async (records, writer, reader) => {
		const result = await read(await bytesOf(records, { format, locale: writer }), { name: 'export', locale: reader })
		expect(JSON.parse(JSON.stringify(result))).toEqual({ records: JSON.parse(JSON.stringify(records)), problems: [] })
	}), { seed: 10, numRuns: format === 'excel' ? 60 : 200 }), 60_000)

	test.each([[1.5], ['1,5'], ['1.5']])('a single column of %j', async (size) => {
		for (const locale of ['en', 'de']) {
			expect((await read(await bytesOf([{ size }], { format, schema: null, locale }), { schema: null })).records).toEqual([{ size }])
		}
	})

	test.each([
		['long ids', [{ id: 1234567890123450, count: 9e15 }, { id: '12345678901234567890' }], schema],
		['keys that resemble a field', [{ name: 'a', Name: 'b', 'full name': 'c', ID: 1, id: 2 }], schema],
		['odd keys', [{ ID: 1, ' a ': 2, '': 3, '"b"': 4 }], null],
		['no records', [], null],
	])('%s', async (_, records, schema) => {
		expect(await read(await bytesOf(records, { format, schema }), { schema })).toEqual({ records, problems: [] })
	})

	test('without a schema, with the fields of every record', async () => {
		const records = [{ id: '1', size: 1.5 }, { id: '2', late: true, name: 'a;b' }, JSON.parse('{ "id": "3", "__proto__": "x" }')]
		const result = await read(await bytesOf(records, { format, schema: null, locale: 'nl' }), { schema: null })
		expect(result.records.map(Object.entries)).toEqual(records.map(Object.entries))
	})
})

test.each(['csv', 'excel'])('no record of an exported %s file is taken for a header below details', async (format) => {
	const records = [{ 2024: 'x' }, { 2024: 'day', b: 'sum' }, { 2024: 'y', b: '1 2' }]
	const content = await bytesOf([records[0], {}, ...records.slice(1)], { format, schema: null })
	expect((await read(content, { schema: null })).records).toEqual(records)
})
