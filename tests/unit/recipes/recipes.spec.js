import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { openRegisterCollection, requestJson, restCollection } from '../../../src/index.ts'
import { saveFile } from '../../../src/transfer/saveFile.ts'
import { add, edit, fill, importRows, mountOn, startMassAction } from '../page/collectionSupport.js'
import { click, names, search, textOf, waitFor } from '../page/support.js'
import { all, choose, rightClick } from '../table/support.js'
import '../transfer/support.js'
import { backends } from './backends.js'
import * as more from './more.js'
import { serve } from './serve.js'

jest.mock('../../../src/transfer/saveFile.ts')

const read = (path) => readFileSync(join(__dirname, path), 'utf8')
const blocks = Array.from(read('../../../docs/recipes.md').matchAll(/```js\n(.*?)\n```/gs), ([, code]) => code)

/** By the name of a block's last constant, the function that makes its collection. */
const recipes = {
	...Object.fromEntries(blocks.map((code) => {
		const [, name] = [...code.matchAll(/^const (\w+)/gm)].at(-1)
		// eslint-disable-next-line no-new-func
		const run = new Function('restCollection', 'requestJson', 'openRegisterCollection', `${code}\nreturn ${name}`)
		return [name, () => run(restCollection, requestJson, openRegisterCollection)]
	})),
	...more,
}

async function open(name) {
	const backend = backends[name]
	const [first, second] = backend.fields
	const collection = recipes[name]()
	const properties = {
		[first]: { type: 'string', title: 'First' },
		[second]: { type: 'string', title: 'Second' },
		...collection.creatorChoosesId && { id: { type: 'string', title: 'Login' } },
	}
	const server = serve(backend)
	const wrapper = await mountOn(collection, { schema: { title: 'note', properties }, closeOnSuccess: false, showCellActions: false })
	const find = (text) => server.rows.filter((row) => row[first] === text && !row.deletedAt)
	return { ...server, wrapper, collection, first, second, find }
}

async function show(text) {
	await search(text)
	await waitFor(() => all('[aria-busy="true"]').length === 0)
}

/** What the open dialog says once its work has ended. It is then closed. */
async function outcome() {
	await waitFor(() => textOf('[role="dialog"] .notecard'))
	const text = textOf('[role="dialog"] .notecard')
	await click('Close')
	return text
}

test('each backend has a recipe of at most fifteen lines', () => {
	expect(Object.keys(recipes).sort()).toEqual(Object.keys(backends).sort())
	const sources = [...blocks, ...read('more.js').trim().split('\n\n')]
	expect(sources.filter((code) => code.split('\n').length > 15)).toEqual([])
})

test.each(Object.keys(backends))('%s: list, export, search, add, edit by two people, import and delete', async (name) => {
	const { wrapper, collection, rows, unknownIds, first, second, find } = await open(name)
	expect(names()).toHaveLength(20)

	await startMassAction(wrapper, 'export')
	wrapper.findComponent({ name: 'CnMassExportDialog' }).vm.$emit('confirm', { format: 'json' })
	expect(await outcome()).toContain('24 items')
	const exported = JSON.parse(await saveFile.mock.lastCall[0].text())
	expect(exported.map((record) => record[second]).sort()).toEqual(rows.map((row) => row[second]).sort())

	await add({ First: 'New', ...collection.creatorChoosesId && { Login: 'new' } })
	await outcome()
	expect([find('New').length, rows.length]).toEqual([1, 25])

	await show('item 23')
	expect(names()).toEqual(['Item 23'])
	if (collection.update) {
		await rightClick(0)
		await choose('Edit')
		await waitFor(() => all('[role="dialog"] form').length > 0)
		rows[22][second] = 'Theirs'
		await fill({ First: 'Item 23 of mine' })
		await outcome()
		expect(find('Item 23 of mine')).toEqual([expect.objectContaining({ id: rows[22].id, [second]: 'Theirs' })])
	}

	await rightClick(0)
	await choose('Delete')
	await click('Delete')
	await outcome()
	await waitFor(() => names().length === 0)
	expect(rows.filter((row) => row[first].startsWith('Item 23') && !row.deletedAt)).toEqual([])

	const statuses = await importRows(wrapper, [{ id: rows[0].id, [first]: 'Changed' }, { id: 999, [first]: 'Imported' }])
	expect(statuses).toEqual([collection.update ? 'updated' : 'failed: An item with this ID exists already.', 'created'])
	expect([rows[0][first], rows[0][second]]).toEqual([collection.update ? 'Changed' : 'Item 1', 'Text 1'])
	expect([find('Imported').length, unknownIds]).toEqual([1, []])
})

test.each(['notes', 'tables', 'shares', 'accounts'])('%s: a text can be emptied', async (name) => {
	const { rows, second } = await open(name)
	await edit(0, { Second: '', First: 'Item 1' })
	await waitFor(() => textOf('[role="dialog"] .notecard'))
	expect(rows[0][second]).toBe('')
})

test('a note gets a new time, and a change just before the save survives', async () => {
	const { rows } = await open('notes')
	const { fetch } = globalThis
	globalThis.fetch = (address, request) => {
		rows[0].content = request.method === 'PUT' ? 'Theirs' : rows[0].content
		return fetch(address, request)
	}
	await edit(0, { First: 'Mine' })
	await outcome()
	expect(rows[0]).toMatchObject({ title: 'Mine', content: 'Theirs', modified: 2000 })
})

test('a deleted board can be restored', async () => {
	const { collection, rows } = await open('boards')
	await collection.remove(1)
	await collection.restore(1)
	expect(rows[0].deletedAt).toBe(0)
})

test('a form that could not be filled is not left behind', async () => {
	const { collection, rows } = await open('forms')
	await expect(collection.create({ hash: 'mine' })).rejects.toMatchObject({ status: 403 })
	expect(rows).toHaveLength(24)
})
