import { createPinia, PiniaVuePlugin } from 'pinia'
import Vue from 'vue'
import DemoApp from './DemoApp.vue'
import './theme.css'
import './base.css'

Vue.use(PiniaVuePlugin)

new Vue({ pinia: createPinia(), render: (h) => h(DemoApp) }).$mount('#app')
