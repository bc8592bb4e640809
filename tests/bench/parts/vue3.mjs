// The first opening and the next ones on Vue 3, beside that version's own menus.
import { compareOpenings } from './first.mjs'

const PEERS = { '@imengyu/vue3-context-menu 1': 'imengyu', 'Reka UI 2': 'reka' }

export default (bench) => compareOpenings(bench, { script: 'vue3', peerContenders: PEERS, limit: 1 })
