import { read, withXml, workbook } from './support.js'

const outline = ({ records, problems }) => [...records.map((record) => Object.values(record).join('|')), ...problems.map(({ row }) => row)]
const readPlain = async (content, options) => outline(await read(content, { schema: null, ...options }))

test.each([
	['alone', 'name,sum,note\nBo,1,250,', [2]],
	['among sound rows', 'name,sum,note\nAl,5,\nBo,1,250,\nDoe, Jane,7,', ['Al|5', 3, 4]],
	['where every row ends in a separator', 'name,sum,note\nAl,5,x,\nBo,1,250,,\nCy,6,,', ['Al|5|x', 'Cy|6', 3]],
	['but not by a separator that ends every row', 'name,sum,note\nAl,5,7,\nBo,1,250,', ['Al|5|7', 'Bo|1|250']],
	['nor by one that ends the only row', 'name,sum,note\nAl,5,x,', ['Al|5|x']],
])('a shifted row is reported, %s', async (_, content, expected) => {
	expect(await readPlain(content)).toEqual(expected)
})

describe('the header, without a schema', () => {
	const table = 'Date,Text,Amount\n2026-01-02,Rent,-900\n2026-01-03,Pay,2000'

	test.each([
		['narrower details', `Account,NL91ABNA0417164300\nHolder,Ada\n${table}`],
		['details in words', `Bank,Example\nHolder,Ada\n\n${table}`],
		['details that name an id', `ID,4711\nHolder,Ada\n\n${table}`],
		['details as wide as the table', `Period,2026-01-01,2026-01-31\nHolder,Ada,\n\n${table}`],
		['a wider table of details', `Account,Holder,Opening,Closing\nNL91,Ada,1,2\n\n${table}`],
	])('is found below %s', async (_, content) => {
		expect((await read(content, { schema: null })).records[0]).toEqual({ Date: '2026-01-02', Text: 'Rent', Amount: -900 })
	})

	test.each([
		['years for heads', 'name,2024,2025\nAl,none,none\nBo,1,2'],
		['a column without a head', workbook({ A: [['name', 'city'], ['Al', 'Delft', 'note'], ['Bo', 'Lyon', 'note']] })],
	])('stays the first row with %s', async (_, content) => {
		expect((await read(content, { schema: null })).records.map(({ name }) => name)).toEqual(['Al', 'Bo'])
	})

	test('can be named, or be absent', async () => {
		expect((await read('a,b\nc,d\ne,f', { schema: null, headerRow: 2 })).records).toEqual([{ c: 'e', d: 'f' }])
		expect((await read('1,b', { schema: null, headerRow: 0 })).records).toEqual([{ 'Column A': 1, 'Column B': 'b' }])
		await expect(read('a', { headerRow: '2' })).rejects.toThrow('headerRow')
	})
})

test.each([
	['Al,1\nAl,2\nAl Total,3\nBo,4\nBo Total,4\nGrand Total,7', ['Al|1', 'Al|2', 'Bo|4', 4, 6, 7]],
	['Al,1\n,2\nTotal for Al,3\nBo,4', ['Al|1', '2', 'Bo|4', 4]],
	['Al,1\nBo,2\nZwischensumme,3\nCy,4\nZwischensumme,4\nGesamtergebnis,7', ['Al|1', 'Bo|2', 'Cy|4', 4, 6, 7]],
	['Shell,2\nTotal,2\nTotal Energies,4\nEsso,3', ['Shell|2', 'Total|2', 'Total Energies|4', 'Esso|3']],
])('subtotals are no records (%#)', async (rows, expected) => {
	expect(await readPlain(`name,sum\n${rows}`)).toEqual(expected)
})

test('a repeated head refuses a file only where both columns fill one field', async () => {
	expect((await read('name,x,x,zip,zip\nAda,a,b,,1')).records).toEqual([{ name: 'Ada', x: 'a', 'x (C)': 'b', zip: '1' }])
})

describe('a workbook', () => {
	const merged = (rows, ...ranges) => withXml(workbook({ A: rows }), (xml) => {
		return xml.replace('</sheetData>', `$&<mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells>`)
	})

	test('gives a merged cell to each row beside it, and a record of two rows once', async () => {
		const content = merged([['city', 'name'], ['Delft', 'Al'], [null, 'Bo'], ['Lyon', 'Cy'], []], 'A2:A3', 'A4:A5', 'B4:B5')
		expect(await readPlain(content)).toEqual(['Delft|Al', 'Delft|Bo', 'Lyon|Cy'])
	})

	test('may have a header of two rows', async () => {
		const content = merged([['who', 'Address'], [null, 'street', 'city'], ['Al', 'Main', 'Delft']], 'A1:A2', 'B1:C1')
		expect((await read(content, { schema: null })).records).toEqual([{ who: 'Al', street: 'Main', city: 'Delft' }])
	})

	test('has totals wherever a formula sums up its own column', async () => {
		const content = workbook({ A: [['name', 'sum'], ['Al', 2], ['Al 計', { t: 'n', v: 2, f: 'SUBTOTAL(9,B2:B2)' }], ['Bo', { t: 'n', v: 0, f: 'SUM(C2:C3)' }]] })
		expect(await readPlain(content)).toEqual(['Al|2', 'Bo|0', 3])
	})

	test('has its hidden sheet read only by name', async () => {
		const content = workbook({ Old: [['name', 'zip'], ['Bob', '1']], Now: [['name'], ['Ada']] }, { Sheets: [{ Hidden: 1 }, { Hidden: 0 }] })
		expect([outline(await read(content)), outline(await read(content, { sheet: 'Old' }))]).toEqual([['Ada'], ['Bob|1']])
	})

	test('may have its parts in any folder', async () => {
		const rename = (text) => text.replaceAll('xl/', 'book/')
		const content = withXml(workbook({ A: [['name'], ['Ada']] }), (xml) => rename(xml).replace('Target="worksheets', 'Target="/book/worksheets'), rename)
		expect(outline(await read(content))).toEqual(['Ada'])
	})

	test('keeps the numbers of rows and columns around formatted empty ones', async () => {
		const empty = Array.from({ length: 20_000 }, (_, index) => `<row r="${index + 3}"><c r="A${index + 3}" s="0"/></row>`).join('')
		const last = '<row><c r="A20003" s="0"/><c t="str"><v>many</v></c></row><row r="20004"/><row r="20005"/>'
		const content = withXml(workbook({ A: [['name', 'count'], ['Ada', 1]] }), (xml) => xml.replace('</sheetData>', `${empty}${last}$&`))
		expect(await read(content)).toMatchObject({ records: [{ name: 'Ada' }], problems: [{ row: 20_003, column: 'count' }] })
	})

	test('is read by a browser that cannot unpack', async () => {
		jest.spyOn(globalThis, 'DecompressionStream').mockImplementation(() => { throw new TypeError('Unsupported format') })
		expect(outline(await read(workbook({ A: [['name'], ['Zoë']] })))).toEqual(['Zoë'])
	})
})
