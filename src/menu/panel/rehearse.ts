import type { Component } from 'vue'
import Vue, { nextTick } from 'vue'
import { MENU } from '../dom/elements'
import { FIRST, listen } from '../dom/listen'
import { readPosition } from '../dom/positionProperties'
import { useContextMenu } from '../useContextMenu'

/** The first compiles the code, and the others let the engine tune it. */
let rehearsalsLeft = 8
let isPlanned = false

/** Opens and closes a menu of its own within one idle task, and inert, so that nobody sees, hears or focuses it. */
function rehearse(Menu: Component): void {
	// Safari does not announce idle time.
	(window.requestIdleCallback ?? setTimeout)(async () => {
		// It would close a real menu, take its position, or move out of its inert stage.
		if (!rehearsalsLeft-- || document.querySelector(MENU) || readPosition(document.documentElement).x || document.fullscreenElement) {
			return
		}
		const stage = document.createElement('div')
		stage.inert = true
		const { isOpen, open, close } = useContextMenu()
		// Any dozen labels will do.
		const actions = [...MENU].map((label) => ({ label }))
		const vm = new Vue({ render: (h) => h(Menu, { props: { open: isOpen.value, actions } }) }).$mount()
		stage.append(vm.$el)
		document.body.append(stage)
		open({ event: { type: 'contextmenu', target: stage, clientX: 16, clientY: 16 } as unknown as Event })
		await nextTick()
		close()
		vm.$destroy()
		stage.remove()
		rehearse(Menu)
	})
}

/** Has the one-time work of a first opening done in idle time, once a pointer or the focus is on the page. */
export function planRehearsal(Menu: Component): void {
	// Without a screen, as in jsdom, nobody waits for a menu.
	if (!isPlanned && screen.height) {
		isPlanned = true
		const start = () => {
			stop()
			rehearse(Menu)
		}
		const stop = listen(window, { pointermove: start, focusin: start }, FIRST)
	}
}
