import { CFB } from '@e965/xlsx'
import { readRecords } from '../../../src/index.ts'
import { read, withXml, workbook } from './support.js'

describe('XLSX', () => {
	test('cells keep what the spreadsheet shows', async () => {
		const content = workbook({
			People: [
				['Our people'],
				[],
				[null, 'Full name', 'zip', 'amount', 'active', 'born', 'seen'],
				[null, 7, { t: 'n', v: 1234, z: '00000' }, { t: 'n', v: 1.234, z: '#,##0.00 "days"' }, true, { t: 'n', v: 46085, z: 'd-mmm-yy' }, { t: 'n', v: 46085.6041666666, z: 'm/d/yy h:mm' }],
				[null, 'Ada', 12345678901234500000, { t: 'e', v: 7 }],
			],
		})
		expect(await read(content, { name: 'renamed.csv', locale: 'de' })).toEqual({
			records: [{ name: '7', zip: '01234', amount: 1.234, active: true, born: '2026-03-04', seen: '2026-03-04T14:30:00' }],
			problems: [
				{ row: 5, column: 'zip', message: expect.stringContaining('has lost digits') },
				{ row: 5, column: 'amount', message: 'The cell has the error #DIV/0!.' },
			],
		})
	})

	test('a whole number that the spreadsheet has rounded is reported', async () => {
		expect((await read(workbook({ A: [['count'], [12345678901234500000]] }))).problems).toMatchObject([{ row: 2, message: expect.stringContaining('has lost digits') }])
	})

	test('an exported CSV file that was saved as a workbook loses its apostrophes', async () => {
		expect((await read(workbook({ A: [['name', 'zip'], ['\'=1+1', '\'01234']] }))).records).toEqual([{ name: '=1+1', zip: '01234' }])
	})

	test('dates of a workbook that counts from 1904', async () => {
		expect((await read(workbook({ A: [['born'], [{ t: 'n', v: 44623, z: 'yyyy-mm-dd' }]] }, { WBProps: { date1904: true } }))).records).toEqual([{ born: '2026-03-04' }])
	})

	test('dates before 1900, as LibreOffice saves them', async () => {
		expect((await read(workbook({ A: [['born'], [{ t: 'n', v: -363, z: 'yyyy-mm-dd' }]] }))).records).toEqual([{ born: '1899-01-01' }])
	})

	test.each([['Microsoft Excel', 1], ['LibreOffice/7.4.7.2$Linux_X86_64', 2]])('the first day of 1900, as %s counts it', async (application, count) => {
		const zip = CFB.read(workbook({ A: [['born'], [{ t: 'n', v: count, z: 'yyyy-mm-dd' }]] }), { type: 'buffer' })
		CFB.utils.cfb_add(zip, '/docProps/app.xml', Buffer.from(`<Properties><Application>${application}</Application></Properties>`))
		expect((await read(CFB.write(zip, { type: 'buffer', fileType: 'zip' }))).records).toEqual([{ born: '1900-01-01' }])
	})

	test('the sheet that fits is read, unless another is named', async () => {
		const content = workbook({ Notes: [['Read me']], Empty: [], Now: [['name'], ['Ada']], Before: [['name'], ['Bob']] })
		expect((await read(content)).records).toEqual([{ name: 'Ada' }])
		expect((await read(content, { sheet: 'Before' })).records).toEqual([{ name: 'Bob' }])
		await expect(read(content, { sheet: 'Later' })).rejects.toThrow('no sheet "Later" with content. It has: Notes, Now, Before.')
	})

	test('a formula gives its result, and one without a result is no zero', async () => {
		const withFormula = (result) => read(withXml(workbook({ People: [['name', 'count'], ['Ada', 1]] }), (xml) => xml.replace('<v>1</v>', `<f>1-1</f>${result}`)))
		expect((await withFormula('<v>0</v>')).records).toEqual([{ name: 'Ada', count: 0 }])
		expect(await withFormula('<v></v>')).toEqual({ records: [], problems: [{ row: 2, column: 'count', message: expect.stringContaining('The formula has no result') }] })
	})

	test('a damaged, a protected and an oversized one are each refused by name', async () => {
		const content = workbook({ A: [['name'], ['Ada']] })
		await expect(read(content.subarray(0, 2000))).rejects.toThrow('damaged or incomplete')
		await expect(read(Buffer.from('d0cf11e0a1b11ae1', 'hex'))).rejects.toThrow('has a password')
		content.writeUInt32LE(2 ** 30, content.indexOf('PK\x01\x02') + 24)
		await expect(read(content)).rejects.toThrow('larger than 300 MB when unpacked')
	})
})

describe('JSON', () => {
	const RECORDS = [{ name: 'Ada', amount: null, other: { deep: [1] } }, { name: '', zip: '01234' }]
	const lines = RECORDS.map((record) => JSON.stringify(record))

	test.each([
		['a.json', JSON.stringify(RECORDS, null, 2)],
		['a.json', `\uFEFF${JSON.stringify({ results: RECORDS, total: 2 })}`],
		['a.jsonl', `${lines.join('\r\n\r\n')}\r\n`],
		['a.json', lines.join('\n')],
		['download', JSON.stringify(RECORDS)],
	])('%s (%#)', async (name, content) => {
		expect(await read(content, { name })).toEqual({ records: RECORDS, problems: [] })
	})

	test('values get the schema\'s types, and a long id keeps its digits', async () => {
		const { records } = await read('[{"id": 12345678901234567890, "name": "x: 12345678901234567890", "zip": 1234, "count": "7", "active": "yes"}]', { name: 'a.json' })
		expect(records).toEqual([{ id: '12345678901234567890', name: 'x: 12345678901234567890', zip: '1234', count: 7, active: true }])
	})

	test('a decimal in quotes has a point, whatever the locale', async () => {
		expect((await read('[{"amount": "1.250"}]', { name: 'a.json', locale: 'de' })).records).toEqual([{ amount: 1.25 }])
	})

	test('a broken line is a problem, and a broken list an error', async () => {
		expect(await read(`${lines[0]}\n\n{"name": \n5`, { name: 'a.jsonl' })).toMatchObject({ records: [RECORDS[0]], problems: [{ row: 3 }, { row: 4 }] })
		await expect(read('[{"name": "Ada"},', { name: 'a.json' })).rejects.toThrow('not valid JSON')
		await expect(read('[1, 2]', { name: 'a.json' })).rejects.toThrow('no list of records')
	})
})

test('a file past the size limit is refused unread', async () => {
	const arrayBuffer = jest.fn()
	await expect(readRecords({ size: 100 * 2 ** 20 + 1, arrayBuffer })).rejects.toThrow('larger than 100 MB')
	expect(arrayBuffer).not.toHaveBeenCalled()
})
