import Vue from 'vue'
// eslint-disable-next-line import/no-unresolved, n/no-missing-import -- the test writes it from the README
import Example from './Example.vue'

new Vue({ render: (h) => h(Example) }).$mount('#app')
