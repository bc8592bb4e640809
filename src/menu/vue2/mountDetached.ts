import type { DetachedOptions, DetachedRoot, Instance } from '../adapterTypes'
import { createInstance } from './with-Vue-3-import/nextcloud-context-menu/vue3'

export function mountDetached({ name, parent, place, setup }: DetachedOptions): DetachedRoot {
	const instance: Instance = createInstance({ name, parent, setup })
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
