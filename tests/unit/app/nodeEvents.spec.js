import { all, answer, choose, dialog, entries, mountPage, names, requests, rightClick, select, settle, showFiles } from './support/page.js'
import { emit } from '@nextcloud/event-bus'
import { File, FileAction, Folder, registerFileAction } from '@nextcloud/files'
import { registerDavProperty } from '@nextcloud/files/dav'
import { overrideContextMenuSettings } from '../../../src/index.ts'
import { entry, GONE, listing, patched } from './support/replies.js'

const ROOT = '/files/R&D user'

const make = (Kind, path, id, { root = ROOT, ...fields } = {}) => new Kind({ id, source: `http://localhost/cloud/remote.php/dav${root}${path}`, root, owner: 'me', mime: 'image/png', permissions: 27, ...fields })

async function announce(...events) {
	events.forEach(([name, payload]) => emit(`files:node:${name}`, payload))
	await settle()
}

afterEach(() => {
	delete window._nc_fileactions
	overrideContextMenuSettings({ declaredActions: true })
})

it('an action gets a real node that is up to date, and what it announces shows', async () => {
	const seen = []
	registerFileAction(new FileAction({
		id: 'unstar',
		displayName: () => 'Unstar',
		iconSvgInline: () => '',
		async exec(node, view, dir) {
			seen.push([node instanceof File, node.fileid, node.path, node.permissions, node.attributes.favorite, dir])
			node.attributes.favorite = 0
			emit('files:node:updated', node)
			return null
		},
	}))
	await showFiles(entry('/50% #1.txt', { fileid: 14, permissions: 'GDW' }))
	await choose('50% #1.txt', 'Add to favorites')
	await answer('PROPPATCH', patched())
	await choose('50% #1.txt', 'Unstar')
	expect(seen).toEqual([[true, 14, '/50% #1.txt', 11, 1, '/']])
	expect(all('.file-name__favorite')).toEqual([])
	await rightClick('50% #1.txt')
	expect(entries()).not.toContain('Rename')
})

it('the list follows new, renamed, moved and deleted nodes without a request, and ignores those of other places', async () => {
	await showFiles(...[1, 2, 3, 4].map((id) => entry(`/${id}.png`, { fileid: id })))
	await announce(
		['created', make(Folder, '/new', 10)],
		['created', make(File, '/new/inner.png', 11)],
		['renamed', make(File, '/one.png', 1)],
		['moved', { node: make(File, '/new/2.png', 2) }],
		['deleted', make(File, '/3.png', 3)],
		['deleted', make(File, '/4.png', 4, { root: '/trashbin/me/trash' })],
		['updated', undefined],
	)
	expect([names(), requests.length]).toEqual([['new', '4.png', 'one.png'], 1])

	await announce(['rename', make(File, '/4.png', 4)])
	expect(dialog().querySelector('input').value).toBe('4.png')
})

it('a node that takes the name of another file replaces its row', async () => {
	await showFiles(entry('/a.png', { fileid: 1 }), entry('/b.png', { fileid: 2 }))
	await announce(['created', make(File, '/a.png', 3)])
	expect(all('.file-name__link').map(({ href }) => href.split('/').pop())).toEqual(['3', '2'])
})

it('the nodes of a selection are made before its menu opens, with what the listing leaves out', async () => {
	const enabled = jest.fn()
	registerFileAction(new FileAction({ id: 'all', displayName: () => 'All', iconSvgInline: () => '', enabled, exec: async () => null, execBatch: async () => [] }))
	const update = jest.spyOn(Object.getPrototypeOf(File.prototype), 'update')
	await showFiles(entry('/1.10', { size: 7 }), entry('/b'), entry('/c'))
	expect(update).not.toHaveBeenCalled()
	await select('1.10', 'b')
	expect(update).toHaveBeenCalledTimes(2)
	await rightClick('b')
	expect(enabled.mock.calls[0][0][0]).toMatchObject({ displayname: '1.10', size: 7, attributes: { getcontentlength: 7, etag: 'e1' } })
})

it('the folder is listed again when it has changed itself, or is gone', async () => {
	await mountPage('?dir=/a/b')
	await answer('PROPFIND', listing('/a/b/', [entry('/a/b/old.txt')]))
	await announce(['updated', make(Folder, '/a/b', 2)])
	await answer('PROPFIND', listing('/a/b/', [entry('/a/b/new.txt')]))
	expect(names()).toEqual(['new.txt'])
	await announce(['deleted', make(Folder, '/a', 1)])
	await answer('PROPFIND', GONE)
	expect(document.body.textContent).toContain('There is no such folder.')
})

it('the properties that apps register are asked for, unless their actions are off', async () => {
	registerDavProperty('x:colour', { x: 'urn:x' })
	await mountPage()
	overrideContextMenuSettings({ declaredActions: false })
	await mountPage()
	expect(requests[0].body).toMatch(/xmlns:x="urn:x".*<x:colour\/>/)
	expect(requests[1].body).not.toMatch(/x:colour|getetag/)
})
