// The test app has no build, so this writes where `registerFileAction` and `registerDavProperty` do.
// Its actions are for audio files only, which keeps them out of the other tests' menus.
(() => {
	const iconSvgInline = () => '<svg viewBox="0 0 24 24"><circle cx="12" cy="12" r="8"/></svg>'
	const areAudio = (nodes) => nodes.every(({ mime }) => mime.startsWith('audio/'))
	const emit = (name, node) => window._nc_event_bus.emit(`files:node:${name}`, node)
	const dav = (node, method, headers) => fetch(node.encodedSource, { method, headers: { requesttoken: document.head.dataset.requesttoken, ...headers } })

	async function discard(node) {
		const { ok } = await dav(node, 'DELETE')
		if (ok) {
			emit('deleted', node)
		}
		return ok
	}

	window._nc_files_scope ??= {}
	const scope = window._nc_files_scope.v4_0 ??= {}
	scope.fileActions ??= new Map()
	scope.davProperties = [...scope.davProperties ?? [], 'nc:upload_time']
	const register = (id, name, fields) => scope.fileActions.set(id, { id, displayName: () => name, iconSvgInline, enabled: ({ nodes }) => areAudio(nodes), exec: async () => null, ...fields })

	register('test-discard', 'Discard', { destructive: true, exec: ({ nodes }) => discard(nodes[0]), execBatch: ({ nodes }) => Promise.all(nodes.map(discard)) })
	register('test-tools', 'Sound tools', { order: 2 })
	register('test-inspect', 'Inspect', {
		parent: 'test-tools',
		async exec({ nodes: [node], view, folder, contents }) {
			const { id, path, permissions, attributes } = node
			window.inspected = { id, path, permissions, etag: attributes.etag, hasUploadTime: 'upload_time' in attributes, view: view.id, folder: folder.path, contents: contents.length }
			return true
		},
	})
	register('test-broken', 'Broken', { enabled: ({ nodes }) => areAudio(nodes) && nodes[0].missing.field })
	// As AppAPI's script does.
	register('transcribe', 'Transcribe')

	window._nc_fileactions ??= []
	window._nc_fileactions.push({
		id: 'test-approve',
		order: 1,
		displayName: () => 'Approve',
		iconSvgInline,
		enabled: areAudio,
		async exec(node) {
			const renamed = node.clone()
			renamed.rename(`approved ${node.basename}`)
			const { ok } = await dav(node, 'MOVE', { Destination: renamed.encodedSource, Overwrite: 'F' })
			if (ok) {
				emit('updated', renamed)
			}
			return ok
		},
	})
})()
