import { toSheetCells } from '../../../src/page/cells/toSheetCells.ts'
import { all, choose, fire, rowAt, settle, texts, tick } from '../table/support.js'
import { edit, importRows, makeNotes, memoryCollection, mountOn, NOTE_SCHEMA, refusal, tickAll } from './collectionSupport.js'
import { button, click, eventually, names, search, textOf, waitFor } from './support.js'

const cellAt = (row, label) => rowAt(row).querySelector(`[data-label="${label}"]`)
const pointAt = (row, label) => fire(cellAt(row, label), 'contextmenu', { button: 2, clientX: 50, clientY: 50 })
const entries = () => texts('[role="menuitem"]')
const lastToast = () => texts('.cn-toast__text').at(-1)
const withSchema = (properties) => ({ schema: { ...NOTE_SCHEMA, properties: { ...NOTE_SCHEMA.properties, ...properties } } })

async function setState(row, label) {
	await pointAt(row, 'State')
	await waitFor(() => entries().includes('Change State'))
	await choose('Change State')
	await fire(all('[role="menuitemradio"]').find(({ textContent }) => textContent.trim() === label), 'click')
}

afterEach(() => all('.cn-toasts').forEach((stack) => stack.remove()))

describe('the cell under the pointer', () => {
	it('has no Change for a locked field, and no filter that the server may ignore', async () => {
		await mountOn(memoryCollection(makeNotes(2), { serverDoes: ['filter'] }), withSchema({ words: { type: 'integer', readOnly: true } }))
		await pointAt(0, 'State')
		await eventually(() => expect(entries().slice(0, 3)).toEqual(['Change State', 'Filter by this value', 'Copy value']))
		await pointAt(1, 'Words')
		expect(entries()).toEqual(['Copy value', 'Edit', 'Copy', 'Delete'])
	})

	it('filters exactly, and shows that in the bar', async () => {
		await mountOn(memoryCollection(), { texts: { filterByValue: 'Only these' } })
		await pointAt(0, 'Title')
		await choose('Only these')
		await eventually(() => expect(names()).toEqual(['Note 1']))
		expect(all('.cn-filter-bar select').at(-1).selectedOptions[0].text).toBe('Note 1')
	})

	it('does not replace someone else\'s value unasked', async () => {
		const notes = memoryCollection(makeNotes(1))
		await mountOn(notes, withSchema({ state: { enum: ['wip_2', 'ok', 'held'] } }))
		notes.records[0].state = 'held'
		await setState(0, 'ok')
		expect([lastToast(), notes.update.mock.calls]).toEqual([expect.stringContaining('Someone else has changed this to "held"'), []])
		await setState(0, 'ok')
		expect(notes.records[0].state).toBe('ok')
	})

	it('checks a choice as the form would', async () => {
		const notes = memoryCollection([{ id: 1, title: '', state: 'wip_2' }])
		await mountOn(notes, { schema: { ...NOTE_SCHEMA, if: { properties: { state: { const: 'ok' } } }, then: { required: ['words'] } } })
		await setState(0, 'Done')
		expect([lastToast(), notes.update.mock.calls]).toEqual([expect.stringMatching(/could not be changed.*Words/), []])
	})
})

describe('a change of a selection', () => {
	it('names each failure, offers it again, and undoes all that nobody has changed since', async () => {
		const notes = memoryCollection(makeNotes(3).map((note) => ({ ...note, state: 'wip_2' })))
		await mountOn(notes)
		notes.update.mockRejectedValueOnce(refusal(423))
		await tickAll()
		await setState(0, 'Done')
		await click('Change')
		expect(texts('.cn-mass-items li')).toEqual([expect.stringMatching(/^Note 1\s*This is locked/)])
		await click('Change')
		expect([all('[role="dialog"]'), lastToast()]).toEqual([[], '3 items were changed.'])

		notes.records[1] = { ...notes.records[1], state: null }
		notes.records[2] = { ...notes.records[2], title: 'Theirs' }
		await click('Undo')
		await eventually(() => expect(lastToast()).toBe('Not everything was undone.\n"Note 2": someone has changed State since, so that stays.'))
		expect(notes.records.map(({ title, state }) => [title, state])).toEqual([['Note 1', 'wip_2'], ['Note 2', null], ['Theirs', 'wip_2']])
	})
})

describe('Undo', () => {
	it('writes back the fields that nobody has changed since, and empties one that was absent', async () => {
		const notes = memoryCollection([{ id: 1, title: 'Old', words: 1 }])
		await mountOn(notes)
		await edit(0, { Content: 'Added', Words: '2', Title: 'New' })
		notes.records[0] = { ...notes.records[0], words: 3 }
		await click('Undo')
		await eventually(() => expect(notes.records).toEqual([{ id: 1, title: 'Old', words: 3, content: '' }]))
		expect(lastToast()).toContain('Words')
	})

	it('is not offered for a password, nor for a delete that cannot be restored', async () => {
		await mountOn(memoryCollection(makeNotes(2)), withSchema({ secret: { type: 'string', format: 'password' } }))
		await edit(0, { Secret: 'new' })
		await pointAt(1, 'Title')
		await choose('Delete')
		expect(textOf('[role="dialog"]')).toContain('This cannot be undone.')
		await click('Delete')
		expect([texts('.cn-toast__text'), button('Undo')]).toEqual([['"Note 1" was saved.', '"Note 2" was deleted.'], undefined])
	})

	it('stays while it has the pointer', async () => {
		await mountOn(memoryCollection(makeNotes(1)))
		await setState(0, 'Done')
		await fire(all('.cn-toast')[0], 'mouseenter')
		await jest.advanceTimersByTimeAsync(60_000)
		expect(button('Undo')).toBeDefined()
		all('.cn-toast')[0].dispatchEvent(new MouseEvent('mouseleave'))
		await jest.advanceTimersByTimeAsync(60_000)
		expect(button('Undo')).toBeUndefined()
	})
})

describe('a selection across pages', () => {
	it('gives the app every record of the search, less those unticked, and ends with the search', async () => {
		const bulkHandler = jest.fn()
		const wrapper = await mountOn(memoryCollection(makeNotes(45)), { actions: [{ label: 'Archive', bulkHandler }] })
		await tickAll()
		await click('Select all 45')
		await click('Next')
		await tick(0)
		await pointAt(1, 'Title')
		await choose('Archive')
		expect(bulkHandler.mock.calls[0][0]).toEqual(makeNotes(45).filter(({ id }) => id !== 21))
		expect(textOf('.cn-table-head__count')).toBe('44 selected')
		await search('note')
		expect([wrapper.emitted('select').at(-1), button('Clear selection')]).toEqual([[[]], undefined])
	})

	it('without Select all, holds the rows of one page only', async () => {
		await mountOn(memoryCollection())
		await tick(0)
		expect(button('Mass actions (1)')).toBeDefined()
		await click('Next')
		expect(button('Mass actions (1)')).toBeUndefined()
	})
})

describe('related records', () => {
	const people = () => ({ list: jest.fn(() => [{ id: 1, name: 'North' }, { id: 2, name: 'South' }, { id: 3, name: 'South' }]) })
	const schema = { properties: { title: { type: 'string' }, team: { type: 'integer' }, helpers: { type: 'array', items: { type: 'integer' } } } }
	const records = () => [{ id: 1, title: 'A', team: 2, helpers: [1, 2] }, { id: 2, title: 'B', team: 1234, helpers: [] }, { id: 3, title: 'C', team: 1 }]

	it('show, are found and sort by their names, with one request', async () => {
		const teams = people()
		await mountOn(memoryCollection(records()), { schema, relations: { team: teams, helpers: teams } })
		await eventually(() => expect(texts('[data-label="Team"], [data-label="Helpers"]').slice(0, 3)).toEqual(['South', 'North, South', '1234']))
		await click('Team')
		await eventually(() => expect(names()).toEqual(['B', 'C', 'A']))
		await search('south')
		await eventually(() => expect(names()).toEqual(['A']))
		expect(teams.list).toHaveBeenCalledTimes(1)
	})

	it('are imported by id, or by a name that only one has', async () => {
		const notes = memoryCollection([])
		const wrapper = await mountOn(notes, { schema, relations: { team: people(), helpers: people() } })
		expect(await importRows(wrapper, [{ team: 'north', helpers: [9, 'North'] }, { team: 'South' }, { team: 'West' }]))
			.toEqual(['created', 'failed: Team: several items are called "South". Use the ID.', 'failed: Team: no item is called "West".'])
		expect(notes.records).toMatchObject([{ team: 1, helpers: [9, 1] }])
	})
})

it('copies rows as cells in which text stays text', () => {
	const columns = [{ key: 'text', type: 'string' }, { key: 'size', type: 'number' }, { key: 'day', format: 'date' }]
	const rows = [{ text: '=1+1', size: -1234.5, day: '2026-05-14' }, { text: 'a\t<b>\n"c"' }, { text: '007' }]
	const { text, html } = toSheetCells(rows, columns, { show: String })
	expect(text).toBe('\'=1+1\t-1234.5\t2026-05-14\n"a\t<b>\n""c"""\t\t\n\'007\t\t')
	const cells = [...new DOMParser().parseFromString(html, 'text/html').querySelectorAll('td[sdnum]')]
	expect(cells.map(({ textContent }) => textContent)).toEqual(['=1+1', 'a\t<b>"c"', '007'])
})

describe('rememberView', () => {
	const heads = () => texts('.cn-table-head__label')
	const storedKey = () => Object.keys(localStorage).find((key) => key.includes('view:'))

	async function hide(label) {
		await fire(button(label), 'contextmenu', { button: 2, clientX: 50, clientY: 50 })
		await choose('Hide column')
	}

	async function reopen(wrapper, props) {
		wrapper.destroy()
		const fresh = await mountOn(memoryCollection(), { rememberView: 'notes', ...props })
		await settle()
		return fresh
	}

	beforeEach(() => localStorage.clear())

	it('keeps columns, order, page size and cards, through columns that come and go', async () => {
		let wrapper = await mountOn(memoryCollection(), { rememberView: 'notes' })
		await hide('State')
		await click('Words')
		await click('Words')
		wrapper.findComponent({ name: 'CnPagination' }).vm.$emit('page-size-changed', 10)
		wrapper = await reopen(wrapper, { columns: ['title', 'content'] })
		expect([heads(), names().length]).toEqual([['Title', 'Content'], 10])
		await click('Show as cards')
		expect(JSON.parse(localStorage.getItem(storedKey()))).toEqual({
			version: 1,
			columns: { title: true, state: false, words: true },
			sort: { key: 'words', order: 'desc' },
			limit: 10,
			viewMode: 'cards',
		})
		await reopen(wrapper)
		await click('Show as table')
		expect([heads(), names()[0]]).toEqual([['Title', 'Words'], 'Note 24'])
	})

	it.each(['{', 'null', '{"version":1,"columns":[],"sort":{"key":7},"limit":1e9,"viewMode":"x"}', '{"version":2,"limit":5}'])('ignores %s', async (text) => {
		const wrapper = await mountOn(memoryCollection(), { rememberView: 'notes' })
		await hide('State')
		localStorage.setItem(storedKey(), text)
		await reopen(wrapper)
		expect([heads(), names().length]).toEqual([['Title', 'State', 'Words'], 20])
	})

	it('works for the moment where the storage is forbidden or full', async () => {
		for (const method of ['getItem', 'setItem']) {
			jest.spyOn(Storage.prototype, method).mockImplementation(() => { throw new DOMException('Denied') })
		}
		await mountOn(memoryCollection(), { rememberView: 'notes' })
		await hide('State')
		expect(heads()).toEqual(['Title', 'Words'])
	})
})
