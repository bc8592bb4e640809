import type { ComponentInternalInstance } from 'vue'
import type { DetachedOptions, DetachedRoot } from '../adapterTypes'
import { createVNode, getCurrentInstance, render } from 'vue'

type Provider = ComponentInternalInstance & { provides: object }

/** `render` takes no parent. Injections and errors follow these two links. */
function adopt(child: Provider, parent: Provider): void {
	child.parent = parent
	child.provides = Object.create(parent.provides)
}

export function mountDetached({ name, parent, place, setup }: DetachedOptions): DetachedRoot {
	const element = document.createElement('div')
	element.style.display = 'contents'
	place?.append(element)
	const node = createVNode({
		name,
		setup() {
			if (parent) {
				adopt(getCurrentInstance() as Provider, parent.$ as Provider)
			}
			return setup()
		},
	})
	node.appContext = parent?.$.appContext ?? null
	render(node, element)
	return {
		instance: node.component!.proxy!,
		element,
		destroy() {
			render(null, element)
			element.remove()
		},
	}
}
