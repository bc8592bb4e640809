import { saveFile } from '../../../src/transfer/saveFile.ts'
import { all, choose, rightClick, texts } from '../table/support.js'
import '../transfer/support.js'
import { add, edit, fill, importRows, makeNotes, memoryCollection, mountOn, refusal, startMassAction, tickAll } from './collectionSupport.js'
import { button, click, eventually, names, pick, search, textOf, waitFor } from './support.js'

jest.mock('../../../src/transfer/saveFile.ts')

const STAYS_OPEN = { closeOnSuccess: false }

async function exportJson(wrapper) {
	saveFile.mockClear()
	await wrapper.setProps(STAYS_OPEN)
	await startMassAction(wrapper, 'export')
	wrapper.findComponent({ name: 'CnMassExportDialog' }).vm.$emit('confirm', { format: 'json' })
	await waitFor(() => all('[role="dialog"] .notecard').length > 0)
	return saveFile.mock.calls.length > 0 ? JSON.parse(await saveFile.mock.lastCall[0].text()) : textOf('.notecard')
}

describe('a page on a server that only sends everything', () => {
	it('searches by the cells\' texts, filters with counts, sorts and pages, with one request', async () => {
		const notes = memoryCollection([...makeNotes(), { id: 25, title: 'Crème brûlée', state: 'wip_2', words: 12345 }])
		await mountOn(notes)
		expect([names().length, textOf('.cn-pagination__total')]).toEqual([20, '25 items'])
		for (const words of ['REVIEW brulee', '12,345', '12345']) {
			await search(words)
			expect(names()).toEqual(['Crème brûlée'])
		}
		await search('wip')
		expect(names()).toEqual([])
		await search('note 2')
		expect(texts('.cn-filter-bar option')).toEqual(['All', 'Under review (1)', 'Done (6)'])
		await pick('State', 'Done')
		await click('Words')
		await click('Words')
		expect(names()).toEqual(['Note 24', 'Note 23', 'Note 21', 'Note 20', 'Note 12', 'Note 2'])
		expect(textOf('.cn-index-page__status')).toBe('6 items found')
		expect(notes.list).toHaveBeenCalledTimes(1)
	})

	it('finds a date by its month, and a choice that is kept as a number by its title', async () => {
		const properties = { title: { type: 'string' }, due: { type: 'integer', format: 'unixtime' }, rank: { oneOf: [{ const: 1, title: 'Urgent' }] } }
		await mountOn({ list: () => [{ id: 1, title: 'A', due: 1789992000 }, { id: 2, title: 'B', due: 'unknown', rank: 1 }] }, { schema: { properties } })
		for (const [words, found] of [['sep', 'A'], ['2026 a', 'A'], ['urgent unknown', 'B']]) {
			await search(words)
			await eventually(() => expect(names()).toEqual([found]))
		}
	})

	it('exports and deletes exactly what the search shows', async () => {
		const notes = memoryCollection()
		const wrapper = await mountOn(notes, STAYS_OPEN)
		await search('note 24')
		expect(await exportJson(wrapper)).toEqual([notes.records[23]])
		expect(textOf('.notecard')).toContain('1 item was exported.')
		await click('Close')
		await tickAll()
		await startMassAction(wrapper, 'delete')
		await click('Delete')
		expect(notes.remove.mock.calls).toEqual([[24]])
	})

	it('offers only what the collection can do, and takes its idKey for the rows', async () => {
		const remove = jest.fn()
		await mountOn({ idKey: 'title', list: () => makeNotes(2).map(({ title }) => ({ title })), remove }, { showCellActions: false })
		await rightClick(1)
		expect([button('Add note'), texts('[role="menuitem"]')]).toEqual([undefined, ['Delete']])
		await choose('Delete')
		await click('Delete')
		expect(remove.mock.calls).toEqual([['Note 2']])
	})

	it('shows why a list failed, and does not list again for an object that is written in a template', async () => {
		const list = jest.fn(() => makeNotes(2)).mockRejectedValueOnce(refusal(500, { message: 'Disk full' }))
		const wrapper = await mountOn({ list })
		expect(textOf('[role="alert"]')).toContain('Disk full')
		await click('Try again')
		await wrapper.setProps({ collection: { list } })
		expect([names(), list.mock.calls.length]).toEqual([['Note 1', 'Note 2'], 2])
	})
})

describe('a page on a server that only pages', () => {
	it('shows its progress while a search fetches the other pages', async () => {
		const records = makeNotes(1200)
		let release
		const held = new Promise((resolve) => { release = resolve })
		async function list({ offset, limit }) {
			await (offset === 500 && held)
			return { records: records.slice(offset, offset + limit), total: records.length }
		}
		await mountOn({ list, serverDoes: ['page'] })
		await search('1,200,000')
		expect(textOf('.cn-notice__text')).toBe('Loading all items: 500 of 1,200')
		release()
		await waitFor(() => names().length === 1)
		expect([names(), textOf('.cn-notice__text')]).toEqual([['Note 1200'], ''])
	})

	it('does not fetch a long list again for one change', async () => {
		const notes = memoryCollection(makeNotes(60), { serverDoes: ['page'], read: (id) => notes.records[id - 1] })
		notes.list.mockImplementation(({ offset }) => notes.records.slice(offset, offset + 7))
		await mountOn(notes)
		await search('60,000')
		await waitFor(() => names().length === 1)
		notes.list.mockClear()
		await edit(0, { Title: 'Note 60 again' })
		expect([names(), notes.list.mock.calls]).toEqual([['Note 60 again'], []])
	})
})

describe('saving', () => {
	it('gives update the record, the changes and the record as read, and keeps what someone else changed', async () => {
		const notes = memoryCollection(makeNotes(1))
		await mountOn(notes)
		const before = notes.records[0] = { ...notes.records[0], content: 'Theirs' }
		await edit(0, { Title: 'Mine' })
		expect(notes.update.mock.calls).toEqual([[1, { record: { ...before, title: 'Mine' }, changes: { title: 'Mine' }, before }]])
	})

	it('sends every text of a new record, and one with a format only to a controller that insists', async () => {
		const notes = memoryCollection([])
		notes.create.mockImplementation(async (record) => 'email' in record ? { id: 1, ...record } : Promise.reject(refusal(400, '')))
		await mountOn(notes, { schema: { title: 'note', properties: { id: {}, title: { type: 'string' }, content: { type: 'string' }, email: { type: 'string', format: 'email' } } } })
		await add({ Title: 'New' })
		expect(notes.create.mock.calls).toEqual([[{ title: 'New', content: '' }], [{ title: 'New', content: '', email: '' }]])
	})

	it('sends no empty text that belongs to a branch, or that another field depends on', async () => {
		const notes = memoryCollection([])
		const properties = { title: { type: 'string' }, card: { type: 'string' }, words: { type: 'integer' } }
		const branch = { if: { required: ['words'] }, then: { properties: { reason: { type: 'string' } } } }
		await mountOn(notes, { schema: { title: 'note', properties, dependentRequired: { card: ['words'] }, ...branch } })
		await add({ Title: 'New' })
		expect(notes.create.mock.calls).toEqual([[{ title: 'New' }]])
	})

	it('names the fields that a server did not store, and then saves to that record', async () => {
		const notes = memoryCollection([])
		notes.create.mockImplementation(async () => notes.records[notes.records.push({ id: 7, title: '', content: '' }) - 1])
		await mountOn(notes, STAYS_OPEN)
		await add({ Title: 'Survey' })
		await waitFor(() => textOf('.cn-form__failure'))
		expect(textOf('.cn-form__failure')).toContain('did not store these fields: Title.')
		await click('Save')
		expect(notes.records).toEqual([{ id: 7, title: 'Survey', content: '' }])
	})

	it('says that an edit was not stored, but not that it was trimmed', async () => {
		const notes = memoryCollection(makeNotes(1))
		notes.update.mockImplementation(async (_, { record }) => (notes.records[0] = { ...record, title: record.title.trim().slice(0, 5) }))
		await mountOn(notes, STAYS_OPEN)
		await edit(0, { Title: 'Far too long' })
		expect(textOf('.cn-form__failure')).toContain('The server did not store these fields: Title.')
		await fill({ Title: ' Short ' })
		expect([textOf('.notecard'), notes.records[0].title]).toEqual([expect.stringContaining('was saved'), 'Short'])
	})

	it('says that a new record was an existing one', async () => {
		const notes = memoryCollection(makeNotes(1), { create: async (record) => ({ ...record, id: 1 }) })
		await mountOn(notes)
		await add({ Title: 'Twin' })
		await waitFor(() => textOf('.cn-form__failure'))
		expect(textOf('.cn-form__failure')).toMatch(/No item was added.*Title\./)
	})

	it('lets the creator choose an id that is free', async () => {
		const users = memoryCollection([{ id: 'ada' }], { creatorChoosesId: true })
		await mountOn(users, { schema: { title: 'note', properties: { id: { type: 'string' } } } })
		await add({ ID: 'ada' })
		expect(textOf('[role="dialog"]')).toContain('exists already')
		await fill({ ID: 'bo' })
		expect(users.create.mock.calls).toEqual([[{ id: 'bo' }]])
	})
})

describe('files', () => {
	it('imports past the search, and asks for no id that the list lacks', async () => {
		const notes = memoryCollection(makeNotes(3), { read: jest.fn((id) => notes.records.find((note) => note.id === id)) })
		const wrapper = await mountOn(notes)
		await search('note 1')
		expect(await importRows(wrapper, [{ id: '3', title: 'Third' }, { id: 99, title: 'New' }])).toEqual(['updated', 'created'])
		expect(notes.read.mock.calls).toEqual([[3]])
		expect(notes.records.slice(2)).toEqual([{ ...makeNotes(3)[2], title: 'Third' }, { id: 1001, title: 'New', content: '' }])
	})

	it('honours Retry-After, and does not call a row imported that the server emptied', async () => {
		const notes = memoryCollection([])
		const busy = Object.assign(new Error('Busy'), { response: { status: 429, headers: { 'retry-after': '0' } } })
		notes.create.mockResolvedValueOnce({ id: 1, title: '' }).mockRejectedValueOnce(busy)
		expect(await importRows(await mountOn(notes), [{ title: 'A' }, { title: 'B' }])).toEqual([expect.stringMatching(/^failed.*Title/), 'created'])
	})

	it('exports whole records, and counts those that cannot be read', async () => {
		const records = makeNotes(3)
		const listed = records.map(({ id, title }) => ({ id, title }))
		const wrapper = await mountOn({ list: () => listed, read: (id) => id === 2 ? Promise.reject(refusal(403)) : records[id - 1] })
		expect(await exportJson(wrapper)).toEqual([records[0], listed[1], records[2]])
		expect(textOf('.notecard')).toMatch(/3 items were exported.*1 item could not be opened/)
	})

	it('makes no file where a record fails for another reason', async () => {
		const wrapper = await mountOn({ list: () => makeNotes(3), read: () => Promise.reject(refusal(500)) })
		expect(await exportJson(wrapper)).toContain('The export failed.')
	})
})
