import { nextTick, shallowRef } from 'vue'
import { readWholeRecord } from '../../../src/collection/readRecord.ts'
import { ApiError } from '../../../src/nextcloud/ApiError.ts'
import { useEditing } from '../../../src/page/useEditing.ts'
import { sourceOnActions } from '../support/sourceOnActions.js'
import { settle } from '../table/support.js'

const schema = { properties: { address: { properties: { city: {}, street: {} } }, settings: { type: 'object' } } }
const whole = { id: 1, name: 'Acme', notes: 'Not in the list', address: { city: 'Delft', street: 'Markt' }, settings: { a: 1, b: 1 }, version: 1 }
const refusal = (status) => new ApiError(`Status ${status}`, { status })
const DELETED = 'This item has been deleted in the meantime.'

/** A server with versions, whose list has only names. */
function createServer() {
	const records = new Map([[1, whole], [2, { id: 2, name: 'Other' }]])
	const find = (id) => records.get(id) ?? Promise.reject(refusal(404))
	const rows = () => [...records.values()].map(({ id, name, version }) => ({ id, name, version }))
	const change = (changes) => records.set(1, { ...records.get(1), ...changes, version: records.get(1).version + 1 })
	const collection = {
		idKey: 'id',
		rows,
		read: jest.fn(async (id) => find(id)),
		list: jest.fn(async () => ({ records: rows() })),
		refresh: jest.fn(async () => {}),
		create: jest.fn(async (record) => ({ ...record, id: 3 })),
		update: jest.fn(async (record) => record.version === (await find(record.id)).version ? records.set(record.id, record) && record : Promise.reject(refusal(409))),
	}
	return { records, rows, change, collection, source: sourceOnActions(collection) }
}

function setUp(server) {
	const results = []
	const saves = []
	const dialog = shallowRef({ setResult: (result) => results.push(result) })
	const editing = useEditing({ dialog, source: () => server?.source, schema: () => schema, onSave: (attempt) => saves.push(attempt) })
	return {
		...editing,
		dialog,
		results,
		saves,
		async edit() {
			editing.open(server.rows()[0])
			await settle()
		},
		save: (changes) => editing.formListeners.confirm({ ...editing.current.value.item, ...changes }),
	}
}

describe('saving to a collection', () => {
	let server, page
	beforeEach(() => {
		server = createServer()
		page = setUp(server)
	})

	it('creates, and lists once', async () => {
		page.open()
		await page.save({ name: 'New' })
		expect(server.collection.create.mock.calls).toEqual([[{ name: 'New' }]])
		expect([page.results, server.collection.refresh.mock.calls.length]).toEqual([[{ success: true }], 1])
	})

	it('starts from the whole record, and keeps what others changed in other fields', async () => {
		await page.edit()
		expect(page.formProps.value).toMatchObject({ item: whole, loading: false })
		server.change({ notes: 'Theirs', address: { city: 'Delft', street: 'Haven' }, name: 'Same', added: true })
		await page.save({ name: 'Same', address: { city: 'Gouda', street: 'Markt' } })
		expect(server.records.get(1)).toEqual({ ...whole, name: 'Same', notes: 'Theirs', address: { city: 'Gouda', street: 'Haven' }, added: true, version: 2 })
	})

	it('sends nothing where both changed a field, until the user has seen the latest value', async () => {
		const mine = { name: 'Mine', settings: { a: 2, b: 1 } }
		await page.edit()
		server.change({ name: 'Theirs', settings: { a: 1, b: 2 } })
		await page.save(mine)
		server.change({ name: 'Again' })
		await page.save(mine)
		expect(page.results).toEqual([
			{ conflicts: [{ path: ['name'], value: 'Theirs' }, { path: ['settings'], value: { a: 1, b: 2 } }] },
			{ conflicts: [{ path: ['name'], value: 'Again' }] },
		])
		expect(server.collection.update).not.toHaveBeenCalled()
		await page.save(mine)
		expect(server.records.get(1)).toMatchObject(mine)
	})

	it.each([
		['merges again', { notes: 'Theirs' }, { success: true }, { name: 'Mine', notes: 'Theirs' }],
		['asks', { name: 'Theirs' }, { conflicts: [{ path: ['name'], value: 'Theirs' }] }, { name: 'Theirs' }],
	])('%s after a 409 for a stale version', async (_, theirs, result, stored) => {
		await page.edit()
		server.collection.read.mockImplementationOnce(async () => server.change(theirs) && whole)
		await page.save({ name: 'Mine' })
		expect(page.results).toEqual([result])
		expect(server.records.get(1)).toMatchObject(stored)
	})

	it('shows a 409 that has another cause', async () => {
		await page.edit()
		server.collection.update.mockRejectedValue(refusal(409))
		await page.save({ name: 'Taken' })
		expect([page.results[0].error.message, server.collection.update.mock.calls.length]).toEqual(['Status 409', 1])
	})

	it('names a record that has been deleted, and does not bring it back', async () => {
		await page.edit()
		server.records.delete(1)
		await page.save({ name: 'Mine' })
		expect(page.results[0].error.message).toBe(DELETED)
		expect(server.collection.update).not.toHaveBeenCalled()
	})

	it('does not edit a mere row when the record cannot be read', async () => {
		server.collection.read.mockRejectedValueOnce(refusal(500))
		await page.edit()
		expect(page.formProps.value).toMatchObject({ loading: true, loadError: 'Status 500' })
		await page.formListeners.retry()
		expect(page.formProps.value).toEqual({ schema, item: whole, loading: false })
	})

	it.each([404, 405, 200])('uses the latest row where reading one record gives %d', async (status) => {
		server.collection.read.mockRejectedValue(refusal(status))
		await page.edit()
		server.change({})
		await page.save({ name: 'Mine' })
		expect(server.records.get(1)).toEqual({ id: 1, name: 'Mine', version: 2 })
	})

	it.each([
		['in an envelope', { status: 'ok', data: { id: 1, name: 'A', status: 'open', notes: 'B' } }, { id: 1, name: 'A', status: 'open', notes: 'B' }],
		['in an envelope that has no key of the row', { client: { id: '1', notes: 'B' } }, { id: '1', notes: 'B' }],
		['that lacks its id, and has a relation with the same', { name: 'A', status: 'open', owner: { id: 1 } }, { id: 1, name: 'A', status: 'open', owner: { id: 1 } }],
	])('finds a record %s', async (_, reply, record) => {
		const row = { id: 1, name: 'A', status: 'open' }
		const { collection } = sourceOnActions({ rows: () => [row], read: async () => reply })
		expect(await readWholeRecord(collection, row)).toEqual(record)
	})

	it('asks once whether a 404 means the route or the record', async () => {
		const outcomes = await Promise.allSettled([7, 8].map((id) => readWholeRecord(server.source.collection, { id })))
		expect(outcomes.map(({ reason }) => reason.message)).toEqual([DELETED, DELETED])
		expect(server.collection.list).toHaveBeenCalledTimes(1)
	})

	it('keeps the input of a failure that comes after the form has closed', async () => {
		await page.edit()
		server.change({ name: 'Theirs' })
		const saving = page.save({ name: 'Mine' })
		page.close()
		await saving
		const [failure] = page.lateFailures.value
		expect([failure.reason, page.results]).toEqual([undefined, []])

		failure.reopen()
		page.dialog.value = { ...page.dialog.value }
		await nextTick()
		expect(page.formProps.value).toMatchObject({ item: whole, draft: { name: 'Mine' } })
		expect([page.lateFailures.value, page.results]).toEqual([[], [{ conflicts: [{ path: ['name'], value: 'Theirs' }] }]])
	})
})

it('without a collection, gives each answer to its own attempt', async () => {
	const page = setUp()
	page.open(whole)
	await page.save({ name: 'First' })
	page.open()
	await page.save({ name: 'Second' })
	expect(page.saves).toEqual([{ data: { ...whole, name: 'First' }, item: whole }, { data: { name: 'Second' }, item: null }])

	page.setResult({ error: 'Locked' })
	page.setResult({ success: true })
	expect(page.lateFailures.value).toMatchObject([{ row: { name: 'First' }, reason: 'Locked' }])
	expect(page.results).toEqual([{ success: true }])
})
