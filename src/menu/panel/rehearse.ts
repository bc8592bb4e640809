import type { MenuModel } from './MenuHost'
import Vue from 'vue'
import { currentRequest } from '../currentRequest'
import { describeRequest } from '../dom/describeRequest'
import { FIRST, listen } from '../dom/listen'
import MenuHost from './MenuHost'
import { createTexts } from './texts'

/** The first compiles the code, and the others let the engine tune it. Each is an idle task of its own. */
const REHEARSALS = 4
/** Stands in for idle time in Safari, which does not announce it. */
const PAUSE_MS = 100

let isPlanned = false

const ignore = () => {}

/** Opens a menu of its own entries and closes it within one task, inert, so that nobody sees, hears or focuses it. */
function rehearse(): void {
	const texts = createTexts({})
	const stage = document.body.appendChild(document.createElement('div'))
	stage.inert = true
	stage.style.display = 'contents'
	const actions = Object.values(texts).map((label) => ({ label, disabled: ignore }))
	const model: MenuModel = { actions, item: {}, texts, closeOnScroll: true, warn: ignore, activate: ignore, back: ignore, shown: ignore, dismiss: ignore, gone: ignore }
	const request = { ...describeRequest({ x: 10, y: 10 }), origin: stage }
	new Vue({ render: (h) => h(MenuHost, { props: { request, model } }) }).$mount(stage.appendChild(document.createElement('div'))).$destroy()
	stage.remove()
}

/** Has the one-time work of a first opening done in idle time, once a pointer or the focus is on the page. */
export function planRehearsals(): void {
	// Without a screen, as in jsdom, nobody waits for a menu.
	if (isPlanned || !screen.height) {
		return
	}
	isPlanned = true
	const plan = (left: number) => {
		const run = () => {
			// A real opening has done the work.
			if (!currentRequest.value) {
				rehearse()
				return left > 1 && plan(left - 1)
			}
		}
		return typeof requestIdleCallback === 'function' ? requestIdleCallback(run) : setTimeout(run, PAUSE_MS)
	}
	const start = () => {
		stop()
		plan(REHEARSALS)
	}
	const stop = listen(window, { pointerover: start, pointermove: start, focusin: start, keydown: start }, FIRST)
}
