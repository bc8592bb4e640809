import type { DetachedOptions, DetachedRoot } from '../adapterTypes'
import Vue from 'vue'

export function mountDetached({ name, parent, place, setup }: DetachedOptions): DetachedRoot {
	const instance: Vue = new Vue({ name, parent, setup })
	// It has a parent, but is no child that the app would find, or that Vue would deactivate.
	parent?.$children.splice(parent.$children.indexOf(instance), 1)
	instance.$mount(place?.appendChild(document.createElement('div')))
	return {
		instance,
		get element() {
			return instance.$el
		},
		destroy() {
			instance.$destroy()
			instance.$el.remove()
		},
	}
}
