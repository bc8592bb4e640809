/* eslint-disable import/no-unresolved, n/no-missing-import -- the test writes the examples from the README */
import Vue from 'vue'
import Example from './Example.vue'
import OneWord from './OneWord.vue'

new Vue({ render: (h) => h('div', [h(Example), h(OneWord)]) }).$mount('#app')
