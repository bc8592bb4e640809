import type { Component } from 'vue'
import Vue, { nextTick } from 'vue'
import { MENU } from '../dom/elements'
import { FIRST, listen } from '../dom/listen'
import { readPosition } from '../dom/positionProperties'
import { useContextMenu } from '../useContextMenu'

let isPlanned = false

/** Opens and closes a menu of its own within one task, and inert, so that nobody sees, hears or focuses it. */
async function rehearse(Menu: Component): Promise<void> {
	// It would close a real menu, take its position, or move out of its inert stage.
	if (document.querySelector(MENU) || readPosition(document.documentElement).x || document.fullscreenElement) {
		return
	}
	const stage = document.createElement('div')
	stage.inert = true
	const { isOpen, open, close } = useContextMenu()
	const actions = [{ label: 'Actions' }]
	const vm = new Vue({ render: (h) => h(Menu, { props: { open: isOpen.value, actions } }) }).$mount()
	stage.append(vm.$el)
	document.body.append(stage)
	open({ event: { type: 'contextmenu', target: stage, clientX: 10, clientY: 10 } as unknown as Event })
	await nextTick()
	close()
	vm.$destroy()
	stage.remove()
}

/** Has the one-time work of a first opening done in idle time, once a pointer or the focus is on the page. */
export function planRehearsal(Menu: Component): void {
	// Without a screen, as in jsdom, nobody waits for a menu.
	if (!isPlanned && screen.height) {
		isPlanned = true
		const start = () => {
			stop()
			// Safari does not announce idle time.
			;(window.requestIdleCallback ?? setTimeout)(() => rehearse(Menu))
		}
		const stop = listen(window, { pointermove: start, focusin: start }, FIRST)
	}
}
