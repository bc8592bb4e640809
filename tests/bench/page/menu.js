import Vue from 'vue'
import { contenders } from './contenders.js'
import { timeMenus } from './timeMenus.js'

window.bench = timeMenus(contenders, (options, place) => new Vue(options).$mount(place))
