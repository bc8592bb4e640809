import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createCrudStore } from '../../../src/store/createCrudStore.ts'
import { fakeServer } from '../support/fakeServer.js'
import { resetPage } from './support.js'

function loadExample() {
	const manual = readFileSync(join(__dirname, '../../../docs/store.md'), 'utf8')
	const [, code] = manual.match(/## Cached queries\n[^]*?```js\n([^]*?)```/)
	// eslint-disable-next-line no-new-func -- the manual's own text is under test
	return new Function('createCrudStore', `${code.replace(/^import .*|^export /gm, '')}\nreturn useClients`)(createCrudStore)
}

describe('the manual\'s cached queries', () => {
	let clients

	beforeEach(() => {
		resetPage()
		clients = loadExample()()
	})

	it('find a range and a maximum, and follow the list', async () => {
		expect([clients.inRange, clients.highestRevenue]).toEqual([[], null])
		const requests = fakeServer()
		clients.refreshList()
		await requests[0].json({ results: [0, 9_999, 10_000, null, 50_000, 70_000].map((revenue, id) => ({ id, revenue })) })
		expect([clients.inRange.map(({ id }) => id), clients.highestRevenue]).toEqual([[2, 4], 70_000])
		clients.range = { from: 0, to: 9_999 }
		expect(clients.inRange.map(({ id }) => id)).toEqual([0, 1])
	})

	it('read the list once, however often they are asked', () => {
		const read = jest.fn(() => 20_000)
		clients.setList([Object.defineProperty({ id: 1 }, 'revenue', { get: read })])
		const ask = () => [clients.inRange.length, clients.highestRevenue]
		expect(ask()).toEqual([1, 20_000])
		read.mockClear()
		expect(ask()).toEqual([1, 20_000])
		expect(read).not.toHaveBeenCalled()
	})
})
