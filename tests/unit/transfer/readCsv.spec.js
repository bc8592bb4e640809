import { encode, read, readColumn } from './support.js'

const CLEAN = 'id,name,zip,amount,active,born\n1,Zoë Müller,01234,1234.5,true,1990-03-04\n2,"García, José",90210,-0.25,false,1985-12-25\n'
const RECORDS = [
	{ id: 1, name: 'Zoë Müller', zip: '01234', amount: 1234.5, active: true, born: '1990-03-04' },
	{ id: 2, name: 'García, José', zip: '90210', amount: -0.25, active: false, born: '1985-12-25' },
]
const GERMAN = 'ID;Full name;Zip;Amount;Active;Born\r\n1;Zoë Müller;01234;1.234,50 €;WAHR;04.03.1990\r\n2;García, José;90210;-0,25 €;FALSCH;25.12.1985\r\n'

describe('a file as people save it gives the records of a clean one', () => {
	test.each(Object.entries({
		clean: CLEAN,
		'a byte-order mark': `\uFEFF${CLEAN}`,
		'UTF-16': Buffer.from(`\uFEFF${CLEAN}`, 'utf16le'),
		'UTF-16, big-endian': Buffer.from(`\uFEFF${CLEAN}`, 'utf16le').swap16(),
		'UTF-16 without a mark': Buffer.from(CLEAN, 'utf16le'),
		'Excel in German': encode(GERMAN, 'windows-1252'),
		'an old Mac': encode(CLEAN.replaceAll('\n', '\r'), 'macintosh'),
		tabs: GERMAN.replaceAll(';', '\t'),
		'a sep= line': `sep=|\r\n${GERMAN.replaceAll(';', '|')}`,
		'mixed line ends': CLEAN.replace('\n', '\r\n').replace('04\n', '04\r').trimEnd(),
		'padded and re-cased heads': CLEAN.replace('id,name,zip', ' Id ,FULL_NAME*,ZIP\u00A0'),
		'spaces after separators': CLEAN.replace(/,(?! )/g, ', '),
		'empty rows': `\n${CLEAN.replaceAll('\n', '\n,,,,,\n  \n')}`,
		'a title and notes above': `Clients, by name\nExported:,2026-01-05\n\n${CLEAN}`,
		'a separator at each end': CLEAN.replaceAll('\n', ',\n'),
		'a column that counts rows': CLEAN.replace(/^(?=i)/, ',').replace('\n1', '\n0,1').replace('\n2', '\n1,2'),
		'ids with a point': CLEAN.replace(/^\d/gm, '$&.0'),
		'zeros kept by a formula': CLEAN.replace('01234', '="01234"'),
		'a Markdown fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
	}))('%s', async (_, content) => {
		expect(await read(content)).toEqual({ records: RECORDS, problems: [] })
	})

	test.each([
		['windows-1250', 'Łukasz Żółć\nPaweł Dvořák'],
		['windows-1251', 'Иван Петров\nОльга'],
		['windows-1253', 'Γιώργος Παπαδόπουλος'],
		['windows-1254', 'Ayşe Yılmaz\nÇağrı'],
		['windows-1255', 'דוד כהן'],
		['windows-1256', 'محمد علي'],
		['windows-1252', 'Søren Ångström\n£5 – “ok”\nL’été à 20°C\n5 m³\nGuðrún'],
	])('%s is told from its words, in any locale', async (codePage, names) => {
		expect((await read(encode(`name\n${names}`, codePage))).records.map(({ name }) => name).join('\n')).toBe(names)
	})

	test('the locale or the option settles a code page that the words leave open', async () => {
		const content = encode('name\nMičko', 'windows-1250')
		const results = await Promise.all([{}, { locale: 'cs' }, { encoding: 'windows-1250' }].map((options) => read(content, options)))
		expect(results.map(({ records }) => records[0].name)).toEqual(['Mièko', 'Mičko', 'Mičko'])
	})

	test('characters and quoted lines survive the borders at which a long file is cut', async () => {
		const name = `${'é€😀'.repeat(40)}\r\n"x"`
		const { records, problems } = await read(`name,count\r\n${Array.from({ length: 4000 }, (_, index) => `"${name.replaceAll('"', '""')}",${index}\r\n`).join('')}x,y`)
		expect(records.filter((record, index) => record.name === name && record.count === index)).toHaveLength(4000)
		expect(problems).toMatchObject([{ row: 4002, column: 'count' }])
	})

	test('a value may be longer than the parts in which a file is decoded', async () => {
		const name = 'a,\n'.repeat(800_000)
		const { records } = await read(`name,count\nAda,1\n"${name}",2\nBob,3`)
		expect(records.map((record) => [record.name.length, record.count])).toEqual([[3, 1], [name.length, 2], [3, 3]])
	})

	test('one column keeps its commas, and quotes keep their padding', async () => {
		expect((await read('name\nSmith, John\n" Doe, Jane "\n5" disk')).records).toEqual([{ name: 'Smith, John' }, { name: ' Doe, Jane ' }, { name: '5" disk' }])
	})
})

describe('values', () => {
	test.each([
		['amount', ['1,234.5', '1,234', '$1,000,000', '1,23,456.5', '(5)', '7-', '−2', '1e3', '.5', '１２．５'], [1234.5, 1234, 1e6, 123456.5, -5, -7, -2, 1000, 0.5, 12.5]],
		['amount', ['1.234', '2,5', '1 234,5', '€ 5,-'], [1234, 2.5, 1234.5, 5]],
		['amount', ['1’234.50', '٣٫٥'], [1234.5, 3.5]],
		['count', ['1.234', '12'], [1234, 12]],
		['active', ['Yes', 'nee', 'VRAI', '0', 'x', 'Sí'], [true, false, true, false, true, true]],
		['born', ['03/04/2026', '25/12/99'], ['2026-04-03', '1999-12-25']],
		['born', ['03.04.2026'], ['2026-04-03']],
		['born', ['4 March 2026', 'Wed, Mar 4th, 2026', '04-mrt-26', '4. März 2026', '4 de marzo de 2026', '2026/3/4', '20260304', '46085', '2026-03-04 00:00'], Array(9).fill('2026-03-04')],
		['seen', ['3/4/2026 2:30 PM', '2026-03-04 14:30:00', '2026-03-04T14:30', 'March 4, 2026 at 2:30pm'], Array(4).fill('2026-03-04T14:30:00')],
		['seen', ['2026-03-04T23:30:00.120-05:00', '2026-03-04 14:30:00+0100', 'Wed, 04 Mar 2026 14:30:00 GMT'], ['2026-03-04T23:30:00.120-05:00', '2026-03-04T14:30:00+01:00', '2026-03-04T14:30:00Z']],
		['tags', ['a, b', 'a; b, c', '[""a,b""]', 'one'], [['a', 'b'], ['a', 'b, c'], ['a,b'], ['one']]],
		['address', ['{""id"": 12345678901234567890}'], [{ id: '12345678901234567890' }]],
		['zip', ['01234', '12345678901234567890', '\'s-Gravenhage'], ['01234', '12345678901234567890', '\'s-Gravenhage']],
		['id', ['12345678901234567890', '7'], ['12345678901234567890', '7']],
	])('%s: %j', async (key, cells, values) => {
		expect(await readColumn(key, cells)).toEqual(values)
	})

	test('the locale settles only what no column of the file does', async () => {
		const first = async (content, locale) => Object.values((await read(content, { locale })).records[0])
		expect(await first('amount;born\n1.234;03/04/2026', 'en-US')).toEqual([1.234, '2026-03-04'])
		expect(await first('amount;born\n1.234;03/04/2026', 'nl_NL')).toEqual([1234, '2026-04-03'])
		expect(await first('amount;born;seen\n1.234;03/04/2026;\n0.5;;12/25/2026 10:00', 'nl')).toEqual([1.234, '2026-03-04'])
	})

	test.each([
		['amount', 'about 5', 'is not a number'],
		['amount', '1,23,4', 'is not a number'],
		['amount', '15%', 'is not a number'],
		['amount', '0x10', 'is not a number'],
		['count', '2.5', 'is not a whole number'],
		['amount', '12345678901234567890', 'has more digits than a number can hold'],
		['zip', '1.23457E+17', 'has lost digits'],
		['id', '1,23457E+17', 'has lost digits'],
		['active', 'maybe', 'is neither yes nor no'],
		['born', '2026-02-30', 'is not a date'],
		['born', '2026', 'is not a date'],
		['born', '2026-03-04T23:00:00Z', 'has a time'],
		['seen', '2026-03-04 25:00', 'is not a date'],
		['address', 'Main Street', 'is not a JSON object'],
	])('%s refuses %s', async (key, cell, cause) => {
		expect(await readColumn(key, [cell])).toEqual([expect.stringContaining(`2: "${cell}" ${cause}`)])
	})

	test('a failed formula is no text', async () => {
		expect(await readColumn('zip', ['#1', '#N/A', '#WERT!'])).toEqual(['#1', '3: The cell has the error #N/A.', '4: The cell has the error #WERT!.'])
	})

	test.each([
		['a;b\n1.5;x\n2;x', 'de', [1.5, 2]],
		['a\tb\n1,5\tx', 'en', [1.5]],
		['a,b\n"1,5",x', 'nl', [1.5]],
		['a,b\n"1,5",x', 'en', ['1,5']],
		['a;b\n1.5;x\n2,5;x', 'de', ['1.5', '2,5']],
		['a;b\n1.234;x', 'en', ['1.234']],
		['a\tb\n1.234\tx', 'de', ['1.234']],
		['a,b\n"id|x",y', 'en', ['id|x']],
		['a\nx\nid\ny', 'en', ['x', 'id', 'y']],
	])('without a schema, %j in %s', async (content, locale, values) => {
		expect((await read(content, { schema: null, locale })).records.map(({ a }) => a)).toEqual(values)
	})

	test('types may come by $ref, allOf or "this or null", and a relation may be an id or a record', async () => {
		const schema = {
			$defs: { day: { type: 'string', format: 'date' } },
			allOf: [{ properties: { zip: { anyOf: [{ type: 'string' }, { type: 'null' }] } } }],
			properties: { days: { type: 'array', items: { $ref: '#/$defs/day' } }, owner: { type: 'object', $ref: 'person' }, team: { type: 'string', $ref: 'team' } },
		}
		expect(await read('zip;days;owner;team\n90210;4 March 2026;a1-b2;{"id":7}', { schema })).toEqual({
			records: [{ zip: '90210', days: ['2026-03-04'], owner: 'a1-b2', team: { id: 7 } }],
			problems: [],
		})
	})

	test('a value that could have either of a column\'s two decimal marks is refused', async () => {
		expect(await readColumn('amount', ['1,5', '2.5', '1,234'])).toEqual([1.5, 2.5, expect.stringMatching(/^4: "1,234" is ambiguous/)])
	})

	test('choices, ranges and required values are checked, but a row with an id may leave one out', async () => {
		const schema = { required: ['state'], properties: { state: { type: 'string', enum: ['Open', 'Closed'] }, age: { type: 'integer', minimum: 0, maximum: null } } }
		expect(await read('id,state,age\n,OPEN,1\n,gone,-1\n,,2\n7,,3', { schema })).toEqual({
			records: [{ state: 'Open', age: 1 }, { id: 7, age: 3 }],
			problems: [
				{ row: 3, column: 'state', message: '"gone" is not one of: Open, Closed.' },
				{ row: 3, column: 'age', message: '"-1" is less than 0.' },
				{ row: 4, column: 'state', message: 'A value is required.' },
			],
		})
	})
})

describe('what is wrong is reported', () => {
	test('by the row that a spreadsheet shows', async () => {
		const lines = ['sep=,', 'Title', '', 'id,name,count', '1,"two\nlines",1', '', '1,again,2', '2,"5" disk,3', '3,Smith, John,4', 'id,name,count', '4,fine,5', 'Total,,11', '', 'Exported by the shop']
		const { records, problems } = await read(lines.join('\n'))
		expect(records.map(({ id }) => id)).toEqual([1, 4])
		expect(problems.map(({ row, column, message }) => `${row} ${column} ${message.slice(0, 34)}`)).toEqual([
			'6 id The ID "1" is in row 4 already.',
			'7  A quoted value has a stray quote (',
			'8  The row has more cells than the he',
			'9  The row repeats the header.',
			'11  The row holds the totals of the ro',
			'13  The row looks like a note below th',
		])
	})

	test('a company called Total is a record', async () => {
		expect((await read('name,count\nShell,2\nEsso,3\nTotal,4')).records).toHaveLength(3)
	})

	test.each([
		['name,zip,Full Name\na,b,c', 'The head "Full Name" is repeated: columns A and C'],
		['name,zip\nAda,1\n"Bob,2\nCy,3\n"Di",4', 'Row 3 has a quote (") that is not closed'],
		['"a" b,name\n1,Ada', 'The header in row 1 has a stray quote'],
		['name,zip\nAda,"1', 'Row 2 has a quote (") that is not closed'],
		['born\n25/12/2026\n03/04/2026\n12/25/2026', 'day first in row 2 (25/12/2026), and the month first in row 4'],
		['Ada,1\nBob,2', 'No column matches a field. The file has: Ada, 1.'],
		[' \n,,\n', 'The file is empty.'],
		['<!DOCTYPE html><p>Log in', 'This is not a CSV'],
		[Buffer.from([0x89, 0x50, 0x4E, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0, 0, 0, 1]), 'This is not a CSV'],
		[Buffer.concat([Buffer.from('name\nZoë Müller\n'), Buffer.from('José\n', 'latin1')]), 'Line 3 has characters that are not valid UTF-8'],
		[Array.from({ length: 2001 }, (_, index) => `c${index}`).join(), 'more than 2,000 columns'],
	])('for the whole file (%#)', async (content, cause) => {
		await expect(read(content)).rejects.toThrow(cause)
	})
})

test('a head that only resembles a field leaves it to the column that names it', async () => {
	expect((await read('full_name,Full name\nA. L.,Ada')).records).toEqual([{ full_name: 'A. L.', name: 'Ada' }])
})

test('a head such as __proto__ is just text', async () => {
	const { records: [record] } = await read('name,__proto__,constructor\nAda,"{""admin"":true}",x')
	expect(Object.entries(record)).toEqual([['name', 'Ada'], ['__proto__', { admin: true }], ['constructor', 'x']])
	expect([record.admin, {}.admin]).toEqual([undefined, undefined])
})
