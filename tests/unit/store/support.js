import { createPinia, PiniaVuePlugin, setActivePinia } from 'pinia'
import Vue from 'vue'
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
