// The page that browser tests mount their own components in.
import Vue from 'vue'
import * as lib from '../../../src/index.ts'
import { register } from './harnessParts.js'

Vue.config.productionTip = false
Vue.config.devtools = false
register(Vue, lib)

Object.assign(window, {
	Vue,
	lib,
	mount(options) {
		window.vm = new Vue(options).$mount('#app')
	},
	unmount: () => window.vm.$destroy(),
})
