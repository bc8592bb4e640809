import { createPinia, PiniaVuePlugin, setActivePinia } from 'pinia'
import Vue, { effectScope } from 'vue'
import { PLAIN_CONTEXT } from '../../../src/collection/inBrowser/cells.ts'
import { OPEN_SOURCE } from '../../../src/collection/Source.ts'
import { createCrudStore } from '../../../src/store/createCrudStore.ts'

Vue.use(PiniaVuePlugin)

export const BASE = '/index.php/apps/crm/api/clients'

/** A fresh Pinia on a server without a web root or pretty addresses. */
export function resetPage() {
	window._oc_webroot = ''
	delete window.OC
	setActivePinia(createPinia())
}

export const defineClients = (config) => createCrudStore('clients', { baseUrl: '/apps/crm/api', endpoint: 'clients', features: { loading: true }, ...config })

export const makeStore = (config) => defineClients(config)()

/** The store as a page without columns or filters works on it. */
export const sourceOf = (store, rowKey = 'id') => effectScope(true).run(() => store[OPEN_SOURCE](PLAIN_CONTEXT, () => rowKey))
