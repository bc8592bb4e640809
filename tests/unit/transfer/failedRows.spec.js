import { effectScope } from 'vue'
import { ApiError } from '../../../src/index.ts'
import { importRecords } from '../../../src/collection/changes/importRecords.ts'
import { checkCollection } from '../../../src/collection/checkCollection.ts'
import { createImportText } from '../../../src/transfer/importTexts.ts'
import { listReasons, readOutcome } from '../../../src/transfer/outcome.ts'
import { useImportFile } from '../../../src/transfer/useImportFile.ts'
import { writeFailedRows } from '../../../src/transfer/write/writeFailedRows.ts'
import { waitFor } from '../support/time.js'
import { schema, workbook } from './support.js'

const text = createImportText({})

/** Opens a file as the dialog does, and makes the user's choices. */
async function review(content, options, ...choices) {
	const reader = effectScope().run(() => useImportFile({ schema, rowKey: 'id', locale: 'en-US', ...options }, options?.textKeys))
	for (const choose of [() => reader.chooseFile(new File([content], 'people')), ...choices]) {
		choose(reader)
		await waitFor(() => !reader.isReading.value)
	}
	return reader.review.value ?? reader.failure.value
}

/** The file of failed rows, by default where the server refuses each record. */
function failAll(opened, rows = opened.conversion.records.map(() => ({ status: 'failed', error: 'No.' }))) {
	const outcome = readOutcome({ rows }, opened, text)
	return writeFailedRows(opened, { reasons: listReasons(outcome, text), newIds: outcome.newIds, rowKey: 'id', locale: 'en-US' })
}

const recordsOf = async (...request) => (await review(...request)).conversion.records

test.each([
	['with a schema', schema, 'id;Full name;zip;amount;born;seen\n7;=1+1;01234;1.234,5;03/04/2026;25/12/2026 10:00'],
	['without one', null, 'first_name,zipCode,size\nAda,01234,1.5'],
	['from a workbook', null, workbook({ A: [['first_name', 'size'], ['Ada', 1.5]] })],
	['from JSON', null, '[{ "first_name": "Ada", "size": null }]'],
])('rows that the server refused come back as the same records, %s', async (_, schema, content) => {
	const opened = await review(content, { schema })
	expect(opened.conversion.records).toHaveLength(1)
	expect(await recordsOf(await failAll(opened), { schema })).toEqual(opened.conversion.records)
})

test('a row whose fault would no longer show stays out until its reason is emptied', async () => {
	const lines = ['id,name,zip,count', '1,Ada,,1', '1,Bob,,2', '2,Cy,1.23457E+17,3', '3,#N/A,,4', '5,Doe, Jane,6,7', '6,Di,,many']
	const failed = await failAll(await review(lines.join('\n')))
	const again = await review(failed)
	expect(again.conversion.records.map(({ name }) => name)).toEqual(['Ada'])
	expect(again.conversion.problems.map(({ message }) => message)).toEqual([...Array(4).fill('Correct the row, and then empty its cell "Import problem".'), '"many" is not a number.'])

	const content = await (await failAll(again)).text()
	expect(content).toContain('has lost digits')
	expect(await recordsOf(content.replace('\'1.23457E+17', '123').replace(/"\(!\) zip.*/, ''))).toContainEqual({ id: 2, name: 'Cy', zip: '123', count: 3 })
})

test('an id that the user left out is left out again', async () => {
	expect(await recordsOf(await failAll(await review('ID,name\n7,Ada', {}, (reader) => reader.chooseTarget(0))))).toEqual([{ name: 'Ada' }])
})

test('no row comes back with an id that a new record has or may have got', async () => {
	const refuse = (status) => Promise.reject(new ApiError('No.', { status }))
	const collection = checkCollection({ list: () => [{ id: 1 }], update: () => refuse(423), create: async ({ name }) => name === 'Bob' ? { id: 2 } : refuse(0) })
	const opened = await review('id,name,count\n1,Ada\n7,Bob\n3,Cy\n2,Di,many')
	const rows = await importRecords({ collection, getListed: () => (id) => id === '1' }, opened.conversion.records, {})
	const content = await (await failAll(opened, rows)).text()
	expect(await recordsOf(content.replace('many', '5'))).toEqual([{ id: 1, name: 'Ada' }, { name: 'Cy' }, { name: 'Di', count: 5 }])
})

test('an app rewords what is said about a file and a cell', async () => {
	const messages = { emptyFile: 'Nothing in it.', notNumber: '{value} is no amount.' }
	expect(await review('', { messages })).toBe('Nothing in it.')
	expect((await review('amount,count\n$& {value},1.5', { messages })).conversion.problems.map(({ message }) => message))
		.toEqual(['"$& {value}" is no amount.', '"1.5" is not a whole number.'])
})

test('the user chooses another header row', async () => {
	const { table, conversion } = await review('name,zip\nzip,name\n1,Ada', {}, (reader) => reader.chooseHeader(2))
	expect([table.start, conversion.records]).toEqual([2, [{ zip: '1', name: 'Ada' }]])
})

test('under the keys that a page names, a cell or an item that does not fit is passed on as text', async () => {
	const id = { type: 'integer' }
	const schema = { properties: { owner: id, teams: { type: 'array', items: id }, count: id } }
	const { conversion } = await review('owner;teams;count\nAcme;7, Sales;1\n8;;many', { schema, textKeys: () => ['owner', 'teams'] })
	expect(conversion).toMatchObject({ records: [{ owner: 'Acme', teams: [7, 'Sales'], count: 1 }], problems: [{ row: 3, column: 'count' }] })
})
