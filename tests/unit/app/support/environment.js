// What a Nextcloud page provides, which the app's modules read while they load. Import it first.

// These are the real packages. Jest cannot load them by itself.
jest.mock('webdav', () => require('./requireEsModule.js').requireEsModule('webdav/dist/web/index.js'))
jest.mock('@nextcloud/paths', () => require('./requireEsModule.js').requireEsModule('@nextcloud/paths/dist/index.mjs'), { virtual: true })

Object.assign(document.head.dataset, { user: 'R&D user', requesttoken: 'first-token' })
window._oc_webroot = '/cloud'
window._oc_config = { version: '33.0.2.2' }

const capabilities = {
	files: {
		forbidden_filenames: ['.htaccess'],
		forbidden_filename_basenames: ['con'],
		forbidden_filename_characters: ['\\', '/'],
		forbidden_filename_extensions: ['.filepart', '.part'],
	},
	client_integration: {
		broken: { version: 0.1, 'context-menu': 7 },
		newer: { version: 0.2, 'context-menu': [{ name: 'From a newer app', url: '/ocs/v2.php/apps/newer' }] },
		foreign: { version: 0.1, 'context-menu': [{ name: 'From another origin', url: '//other.invalid/{fileId}' }] },
		zipper: { version: 0.1, 'context-menu': [{ name: 'Compress', url: '/ocs/v2.php/apps/zipper/{fileId}', method: 'POST', mimetype_filters: 'text/' }] },
	},
}
document.head.append(Object.assign(document.createElement('input'), { type: 'hidden', id: 'initial-state-core-capabilities', value: btoa(JSON.stringify(capabilities)) }))

// jsdom lacks it, and @nextcloud/vue's dialogs use it.
globalThis.ResizeObserver ??= class {

	observe() {}
	unobserve() {}
	disconnect() {}

}

// `webdav` wants one while it loads. Each test brings its own.
globalThis.fetch = jest.fn()

// webpack defines these for @nextcloud/vue.
Object.assign(globalThis, { appName: 'context_menu', appVersion: '0.0.0' })

// jsdom lacks it, and toasts pass their text through it.
Object.defineProperty(HTMLElement.prototype, 'innerText', Object.getOwnPropertyDescriptor(Node.prototype, 'textContent'))
