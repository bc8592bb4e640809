import { deserialize, serialize } from 'node:v8'
import { enableAutoDestroy } from '@vue/test-utils'
import Vue from 'vue'

Vue.config.productionTip = false
Vue.config.devtools = false

// jsdom lacks it, and @nextcloud/vue calls it on import.
globalThis.structuredClone ??= (value) => deserialize(serialize(value))

let logged = []

/** Hands over what was logged so far. Whatever a test does not take fails it. */
globalThis.takeWarnings = () => logged.splice(0)

beforeEach(() => {
	logged = []
	for (const level of ['warn', 'error']) {
		jest.spyOn(console, level).mockImplementation((...parts) => logged.push(parts.map(String).join(' ')))
	}
})

afterEach(() => expect(logged).toEqual([]))
enableAutoDestroy(afterEach)
