// The harness on Vue 3. As in an app that migrates, only the import and `.sync` change.
// eslint-disable-next-line import/named -- this `vue` comes from tests/vue3
import { createApp } from 'vue'
import * as lib from '../../../src/vue3.ts'
import { register } from './harnessParts.js'

// Without this, Vue keeps every component of the first three seconds for its devtools, which looks like a leak.
window.__VUE_DEVTOOLS_GLOBAL_HOOK__ = { emit() {} }

let app

Object.assign(window, {
	lib,
	mount(options) {
		app = createApp({ ...options, template: options.template.replace(/:([\w-]+)\.sync=/g, 'v-model:$1=') })
		register(app, lib)
		window.vm = app.mount('#app')
	},
	unmount: () => app.unmount(),
})
