/* eslint-disable import/no-unresolved, import/named, n/no-missing-import -- the test installs Vue 3, and writes the examples */
import { createApp, h } from 'vue'
import Example from './Example.vue'
import OneWord from './OneWord.vue'

createApp({ render: () => [h(Example), h(OneWord)] }).mount('#app')
