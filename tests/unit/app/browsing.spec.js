import { goBack } from '../support/time.js'
import { all, answer, choose, click, entries, mountPage, names, requests, rightClick, settle, showFiles, texts, withText } from './support/page.js'
import { DAV, entry, GONE, json, listing, MAINTENANCE, multistatus, propstat, response, stat } from './support/replies.js'

const linkOf = (label) => withText('[role="menuitem"]', label).getAttribute('href')

describe('the list', () => {
	it('puts folders first and numbers in order, and shows names as text', async () => {
		await showFiles(entry('/b 10.txt'), entry('/b 2.txt'), entry('/007'), entry('/zebra/'), entry('/<i>R&D #1 100%'))
		expect(names()).toEqual(['zebra', '<i>R&D #1 100%', '007', 'b 2.txt', 'b 10.txt'])
		expect(requests).toMatchObject([{ url: `${DAV}/`, headers: { Depth: '1', requesttoken: 'first-token' } }])
	})

	it('reads the properties that were found wherever they stand, and leaves out a file without any', async () => {
		const missing = propstat('<oc:fileid/><oc:permissions/>', '404 Not Found')
		await showFiles(
			entry('/a.txt', { fileid: 14 }).replace('<d:propstat>', `${missing}<d:propstat>`),
			response('/unknown.txt', missing),
			response('/gone.txt', '<d:status>HTTP/1.1 404 Not Found</d:status>'),
		)
		expect(names()).toEqual(['a.txt'])
		await rightClick('a.txt')
		expect(linkOf('Open')).toBe('http://localhost/cloud/index.php/f/14')
	})

	it('shows a large folder without pages, and sorts it without another request', async () => {
		await showFiles(...Array.from({ length: 300 }, (_, index) => entry(`/${index}.txt`, { size: 1000 - index })))
		expect(document.querySelector('table').getAttribute('aria-rowcount')).toBe('301')
		expect(names().length).toBeLessThanOrEqual(200)
		expect(all('.cn-pagination')).toEqual([])

		await click(withText('th button', 'Size'))
		expect(names().slice(0, 2)).toEqual(['299.txt', '298.txt'])
		expect(requests).toHaveLength(1)
	})

	it('says why a folder could not be listed, and tries again', async () => {
		await mountPage()
		await answer('PROPFIND', MAINTENANCE)
		expect(document.body.textContent).toContain('maintenance mode')
		await click(withText('button', 'Try again'))
		await answer('PROPFIND', listing('/'))
		expect(document.body.textContent).toContain('This folder is empty')
	})

	it.each([
		['a web page', '<html><body>Log in</body></html>'],
		['an empty reply', ''],
		['JSON', '{"message":"<b>Log in</b>"}'],
		['a listing that says nothing of the folder itself', multistatus([response('/', propstat('<oc:fileid/>', '404 Not Found')), entry('/inner/')]).body],
		['a listing that breaks off', listing('/', [entry('/a.txt'), entry('/b.txt')]).body.replace(/<d:response><d:href>[^<]*b\.txt.*/, '')],
	])('takes %s for a failure', async (_, body) => {
		await mountPage()
		await answer('PROPFIND', { status: 207, body })
		expect(document.body.textContent).toContain('The server could not complete the request.')
	})

	it.each([['nothing', GONE], ['a file', stat('/a.txt')]])('says that there is no folder where the address names %s', async (_, reply) => {
		await mountPage('?dir=/a.txt')
		await answer('PROPFIND', reply)
		expect(document.body.textContent).toContain('There is no such folder.')
	})
})

describe('folders', () => {
	it('open, and follow the breadcrumbs and the Back button', async () => {
		await showFiles(entry('/a+b #1/'))
		await choose('a+b #1', 'Open')
		expect(location.search).toBe('?dir=/a%2Bb%20%231')
		const { url } = await answer('PROPFIND', listing('/a+b #1/', [entry('/a+b #1/inner.txt')]))
		expect(url).toBe(`${DAV}/a%2Bb%20%231/`)
		expect(texts('h2')).toEqual(['a+b #1'])

		await click(document.querySelector('nav a'))
		await answer('PROPFIND', listing('/', [entry('/a+b #1/')]))
		expect(location.search).toBe('')

		await goBack()
		await settle()
		await answer('PROPFIND', listing('/a+b #1/', [entry('/a+b #1/inner.txt')]))
		expect(names()).toEqual(['inner.txt'])
	})

	it('never show the late listing of a folder that was left', async () => {
		await showFiles(entry('/slow/'))
		await click(withText('a', 'slow'))
		await click(document.querySelector('nav a'))
		await requests[2].reply(listing('/', [entry('/slow/')]))
		await requests[1].reply(listing('/slow/', [entry('/slow/late.txt')]))
		expect(names()).toEqual(['slow'])
	})

	it('stay within the user\'s files, whatever the address says', async () => {
		await mountPage('?dir=../../other/.//x/..')
		expect(requests).toMatchObject([{ url: `${DAV}/other/` }])
	})
})

describe('the menu', () => {
	const viewOnly = [{ scope: 'permissions', key: 'download', value: false }]

	it.each([
		[{ permissions: 'RGDNVW' }, ['Open', 'Download', 'Rename', 'Add to favorites', 'Copy link', 'Delete']],
		[{ permissions: 'SGW', favorite: 1 }, ['Open', 'Download', 'Remove from favorites', 'Copy link']],
		[{ permissions: 'SGD', shareAttributes: viewOnly }, ['Open', 'Add to favorites', 'Copy link', 'Delete']],
		[{ permissions: 'SGNVW', mountType: 'shared', hidesDownload: true }, ['Open', 'Add to favorites', 'Copy link']],
		[{ permissions: 'SGDNV', mountType: 'shared', isMountRoot: true }, ['Open', 'Download', 'Rename', 'Add to favorites', 'Copy link', 'Leave share']],
	])('follows the permissions in %j', async (options, expected) => {
		await showFiles(entry('/a.png', { mime: 'image/png', ...options }))
		await rightClick('a.png')
		expect(entries()).toEqual(expected)
	})

	it('links to the file with its name encoded', async () => {
		await showFiles(entry('/R&D #1?.txt', { fileid: 14 }))
		await rightClick('R&D #1?.txt')
		expect(linkOf('Open')).toBe('http://localhost/cloud/index.php/f/14')
		expect(linkOf('Download')).toBe(`http://localhost${DAV}/R%26D%20%231%3F.txt`)
	})

	it.each([
		['30.0.1.2', '/cloud/index.php/apps/files/ajax/download.php?dir=%2F&files=%5B%22a%26b%22%5D'],
		['31.0.0.1', `http://localhost${DAV}/a%26b/?accept=zip`],
	])('downloads a folder the way Nextcloud %s does', async (version, link) => {
		jest.replaceProperty(window, '_oc_config', { version })
		await showFiles(entry('/a&b/'))
		await rightClick('a&b')
		expect(linkOf('Download')).toBe(link)
	})

	it('shows the link to copy where there is no clipboard', async () => {
		const prompt = jest.spyOn(window, 'prompt').mockReturnValue(null)
		await showFiles(entry('/a.txt', { fileid: 14 }))
		await choose('a.txt', 'Copy link')
		expect(prompt).toHaveBeenCalledWith('Copy this link:', 'http://localhost/cloud/index.php/f/14')
	})

	it('runs a declared action beside malformed, newer and foreign ones, and lists what it made', async () => {
		await showFiles(entry('/a.txt', { fileid: 14 }))
		await rightClick('a.txt')
		expect(entries().slice(-3)).toEqual(['Copy link', 'Compress', 'Delete'])
		await click(all('[role="menuitem"]').at(-2))

		const { url } = await answer('POST', json({ ocs: { meta: { statuscode: 200 }, data: { version: 0.1, tooltip: 'Compressed' } } }))
		expect(url).toBe('/cloud/ocs/v2.php/apps/zipper/14')
		await answer('PROPFIND', listing('/', [entry('/a.txt'), entry('/a.zip')]))
		expect(names()).toEqual(['a.txt', 'a.zip'])
	})
})
