// The harness on Vue 3. As in an app that migrates, only the import and `.sync` change.
// eslint-disable-next-line import/named -- this `vue` comes from tests/vue3
import { createApp } from 'vue'
import * as lib from '../../../src/vue3.ts'
import { register } from './harnessParts.js'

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
