import { answer, choose, dialog, entries, names, pressInDialog, requests, rightClick, settle, showFiles, texts } from './support/page.js'
import { DAV, davError, DONE, entry, EXPIRED, GONE, json, LOCKED, MAINTENANCE, OFFLINE, stat, TAKEN } from './support/replies.js'

const field = () => dialog().querySelector('input')

async function submit(name) {
	field().value = name
	field().dispatchEvent(new Event('input'))
	await settle()
	await pressInDialog('Rename')
}

function expectRefusal(name, message) {
	expect(texts('.input-field__helper-text-message')).toEqual([message])
	expect(field().value).toBe(name)
}

beforeEach(async () => {
	await showFiles(entry('/a.txt', { fileid: 1001 }), entry('/b.txt'))
	await choose('a.txt', 'Rename')
})

describe('renaming', () => {
	it('moves the file without overwriting, and reads its new type', async () => {
		await submit(' R&D #1.png ')
		expect(await answer('MOVE', DONE)).toMatchObject({
			url: `${DAV}/a.txt`,
			headers: { Destination: `http://localhost${DAV}/R%26D%20%231.png`, Overwrite: 'F' },
		})
		await answer('PROPFIND', stat('/R&D #1.png', { fileid: 1001, mime: 'image/png' }))
		expect(dialog()).toBeNull()
		await rightClick('R&D #1.png')
		expect(entries()).toEqual(['Open', 'Download', 'Rename', 'Add to favorites', 'Copy link', 'Delete'])
	})

	it('stays open on the Escape that cancels a word which is being composed', async () => {
		const escape = (keyCode) => field().dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', keyCode, bubbles: true }))
		escape(229)
		await settle()
		expect(dialog()).not.toBeNull()
		escape(27)
		await settle()
		expect(dialog()).toBeNull()
	})

	it('counts as done when only reading the new type fails', async () => {
		await submit('c.txt')
		await answer('MOVE', DONE)
		await answer('PROPFIND', OFFLINE)
		expect(names()).toEqual(['b.txt', 'c.txt'])
	})

	it('sends nothing for the same name', async () => {
		await submit('a.txt')
		expect(dialog()).toBeNull()
		expect(requests).toHaveLength(1)
	})

	it('stays on offer for a received share, which by itself lacks the permission', async () => {
		await submit('c.txt')
		await answer('MOVE', DONE)
		await answer('PROPFIND', stat('/c.txt', { fileid: 1001, permissions: 'SGD' }))
		await rightClick('c.txt')
		expect(entries()).toContain('Rename')
	})

	it('sends one request however often it is submitted', async () => {
		await submit('c.txt')
		await pressInDialog('Rename')
		expect(requests.map(({ method }) => method)).toEqual(['PROPFIND', 'MOVE'])
	})

	it.each([
		['  ', 'Enter a name.'],
		['../a.txt', 'A name cannot contain "/".'],
		['a\\b', 'A name cannot contain "\\".'],
		['..', '".." is a reserved name.'],
		['.HTACCESS', '".htaccess" is a reserved name.'],
		['con.txt', '"con" is a reserved name.'],
		['a.part', 'A name cannot end with ".part".'],
		['ü'.repeat(126), 'This name is too long.'],
	])('refuses %j without asking the server', async (name, message) => {
		await submit(name)
		expectRefusal(name, message)
		expect(requests).toHaveLength(1)
	})

	it.each([
		['A file or folder with this name already exists.', TAKEN],
		['The server does not allow this name.', davError(500, 'OCP\\Files\\ForbiddenException', 'Invalid path: files/c.txt')],
		['The server does not allow this name. No <c>.', davError(400, 'OCA\\DAV\\Connector\\Sabre\\Exception\\InvalidPath', 'No &lt;c&gt;.')],
		['The file is locked. Try again when it is no longer in use.', LOCKED],
		['The file is locked. Try again when it is no longer in use.', davError(500, 'OCP\\Lock\\LockedException')],
		['You do not have permission to do this.', davError(403, 'Sabre\\DAV\\Exception\\Forbidden')],
		['The server is in maintenance mode. Try again later.', MAINTENANCE],
		['The server could not complete the request. Storage is down', davError(503, 'Sabre\\DAV\\Exception\\ServiceUnavailable', 'Storage is down')],
		['The server could not complete the request.', { status: 502, body: '<html><body>Bad gateway<hr></body></html>' }],
		['The server could not be reached. Check your connection.', OFFLINE],
	])('keeps the typed name and says: %s', async (message, reply) => {
		await submit('c.txt')
		await answer('MOVE', reply)
		expectRefusal('c.txt', message)
		expect(names()).toEqual(['a.txt', 'b.txt'])
	})

	it.each([['file', GONE], ['folder', davError(409, 'Sabre\\DAV\\Exception\\Conflict')]])('drops the row when the %s has vanished', async (_, reply) => {
		await submit('c.txt')
		await answer('MOVE', reply)
		expectRefusal('c.txt', 'The file no longer exists here. It was moved or deleted.')
		expect(names()).toEqual(['b.txt'])
	})

	it('survives an expired login, and works with the token of the next one', async () => {
		await submit('c.txt')
		await answer('MOVE', EXPIRED)
		await answer('GET', json({ token: 'guest-token' }))
		await answer('MOVE', EXPIRED)
		expectRefusal('c.txt', 'Your login has expired. Log in again in another tab, then try again.')

		await pressInDialog('Rename')
		await answer('MOVE', EXPIRED)
		await answer('GET', json({ token: 'new-token' }))
		expect((await answer('MOVE', DONE)).headers.requesttoken).toBe('new-token')
		await answer('PROPFIND', stat('/c.txt', { fileid: 1001 }))
		expect(names()).toEqual(['b.txt', 'c.txt'])
	})

	it('reports a failure that comes after the dialog was closed', async () => {
		await submit('c.txt')
		await pressInDialog('Cancel')
		await answer('MOVE', TAKEN)
		expect(texts('.failure-list p, .failure-list li')).toEqual(['Could not rename to "c.txt"', 'a.txt: A file or folder with this name already exists.'])
	})
})
