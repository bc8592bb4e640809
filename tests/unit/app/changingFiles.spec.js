import { all, answer, choose, click, dialog, entries, names, pressInDialog, requests, rightClick, select, showFiles, texts } from './support/page.js'
import { DAV, DONE, entry, GONE, json, listing, LOCKED, MAINTENANCE, multistatus, patched } from './support/replies.js'

const favorites = () => all('.file-name__favorite').map((star) => star.parentElement.querySelector('a').textContent)
const report = () => texts('.failure-list p, .failure-list li')

describe('favorites', () => {
	it('are added for a mixed selection, and then removed for all of it', async () => {
		await showFiles(entry('/a.txt', { favorite: 1 }), entry('/b.txt'), entry('/c.txt'))
		await select('a.txt', 'b.txt')
		await choose('a.txt', 'Add to favorites')
		expect(await answer('PROPPATCH', patched())).toMatchObject({ url: `${DAV}/b.txt`, body: expect.stringContaining('<oc:favorite>1<') })
		expect(favorites()).toEqual(['a.txt', 'b.txt'])

		await choose('b.txt', 'Remove from favorites')
		expect((await answer('PROPPATCH', patched())).body).toContain('<oc:favorite>0<')
		expect(all('table[aria-busy="true"]')).toHaveLength(1)
		await answer('PROPPATCH', patched())
		expect(all('table[aria-busy="true"]')).toHaveLength(0)
		expect(favorites()).toEqual([])
	})

	it('are added one at a time until the server has stored one', async () => {
		const files = ['a', 'b', 'c', 'd']
		const underWay = () => requests.filter(({ isAnswered }) => !isAnswered).map(({ url }) => url.at(-1))
		await showFiles(...files.map((name) => entry(`/${name}`)))
		await select(...files)
		await choose('a', 'Add to favorites')
		for (const [expected, reply] of [[['a'], GONE], [['b'], patched()], [['c', 'd'], patched()], [['d'], patched()]]) {
			expect(underWay()).toEqual(expected)
			await answer('PROPPATCH', reply)
		}
		expect(favorites()).toEqual(['b', 'c', 'd'])
	})

	it('report a refusal inside a 207', async () => {
		await showFiles(entry('/a.txt'), entry('/b.txt'))
		await select('a.txt', 'b.txt')
		await choose('a.txt', 'Add to favorites')
		await answer('PROPPATCH', patched('403 Forbidden'))
		await answer('PROPPATCH', patched())
		expect(favorites()).toEqual(['b.txt'])
		expect(report()).toEqual(['1 file could not be added to favorites', 'a.txt: You do not have permission to do this.'])
	})

	it.each([['a web page', '<!DOCTYPE html><p>Log in'], ['a reply without a verdict', multistatus([]).body]])('take %s for a failure', async (_, body) => {
		await showFiles(entry('/a.txt'))
		await choose('a.txt', 'Add to favorites')
		await answer('PROPPATCH', { status: 207, body })
		expect(favorites()).toEqual([])
		expect(report()).toContain('a.txt: The server could not complete the request.')
	})

	it('are not undone by a listing that was already under way', async () => {
		const file = entry('/a.txt')
		await showFiles(file)
		await choose('a.txt', 'Compress')
		await answer('POST', json({ version: 0.1, tooltip: 'Compressed' }))
		await choose('a.txt', 'Add to favorites')
		await requests.at(-1).reply(patched())
		await answer('PROPFIND', listing('/', [file]))
		expect(favorites()).toEqual(['a.txt'])
	})
})

describe('deleting', () => {
	it('asks first, and does nothing when cancelled', async () => {
		await showFiles(entry('/{name} $& <b>/'))
		await choose('{name} $& <b>', 'Delete')
		expect(dialog().textContent).toContain('Delete the folder "{name} $& <b>" and everything in it?')
		await pressInDialog('Cancel')
		expect(dialog()).toBeNull()
		expect(requests).toHaveLength(1)
	})

	it('hits the file itself, even with a name that the WebDAV client reads as a slash', async () => {
		await showFiles(entry('/__PATH_SEPARATOR_POSIX__'))
		await choose('__PATH_SEPARATOR_POSIX__', 'Delete')
		await pressInDialog('Delete')
		expect((await answer('DELETE', DONE)).url).toBe(`${DAV}/__PATH_SEPARATOR_POSIX__`)
	})

	it('warns of the folders in a selection', async () => {
		await showFiles(entry('/a/'), entry('/b.txt'))
		await select('a', 'b.txt')
		await choose('b.txt', 'Delete')
		expect(dialog().textContent).toContain('Delete 2 selected files? Folders are deleted with everything in them.')
	})

	it('says what happens to a received share and to a storage', async () => {
		await showFiles(entry('/a/', { mountType: 'shared', isMountRoot: true }), entry('/b/', { mountType: 'external', isMountRoot: true }), entry('/c.txt', { mountType: 'shared' }))
		await choose('b', 'Disconnect storage')
		expect(dialog().textContent).toContain('Disconnect the storage "b"? Files on external storage are not deleted.')
		await pressInDialog('Cancel')

		await select('a', 'c.txt')
		await choose('a', 'Remove')
		expect(dialog().textContent).toContain('Delete 1 selected file? Leave 1 share? You lose access, but the shared files are not deleted.')
		await pressInDialog('Remove')
		await answer('DELETE', LOCKED)
		await answer('DELETE', DONE)
		expect([names(), report()[0]]).toEqual([['a', 'b'], '1 item could not be removed'])
	})

	it('takes only the clicked file when that is outside the selection', async () => {
		await showFiles(entry('/a.txt'), entry('/b.txt'), entry('/c.txt'))
		await select('a.txt', 'b.txt')
		await choose('c.txt', 'Delete')
		await pressInDialog('Delete')
		expect((await answer('DELETE', DONE)).url).toBe(`${DAV}/c.txt`)
		expect(names()).toEqual(['a.txt', 'b.txt'])
		expect(dialog()).toBeNull()
	})

	it('is not offered for a selection with a file that may not be deleted', async () => {
		await showFiles(entry('/a.txt'), entry('/b.txt', { permissions: 'SG' }))
		await select('a.txt', 'b.txt')
		await rightClick('a.txt')
		expect(entries()).toEqual(['Add to favorites'])
	})

	it('goes on after a failure, four at a time, and says which files failed and why', async () => {
		const files = ['a', 'b', 'c', 'd', 'e']
		await showFiles(...files.map((name) => entry(`/${name}`)))
		await select(...files)
		await choose('a', 'Delete')
		expect(dialog().textContent).toContain('Delete 5 selected files?')
		await pressInDialog('Delete')
		expect(requests.filter(({ method }) => method === 'DELETE')).toHaveLength(4)
		for (const reply of [LOCKED, DONE, GONE, MAINTENANCE, DONE]) {
			await answer('DELETE', reply)
		}

		expect(names()).toEqual(['a', 'd'])
		expect(report()).toEqual([
			'3 files could not be deleted',
			'a: The file is locked. Try again when it is no longer in use.',
			'c: The file no longer exists here. It was moved or deleted.',
			'd: The server is in maintenance mode. Try again later.',
		])
		await click(document.querySelector('[aria-label="Dismiss"]'))
		expect(report()).toEqual([])
	})
})

it('a rename that was not edited leaves the space at the start of a name', async () => {
	await showFiles(entry('/ lead.txt'))
	await choose('lead.txt', 'Rename')
	await pressInDialog('Rename')
	expect([dialog(), requests.length]).toEqual([null, 1])
})
