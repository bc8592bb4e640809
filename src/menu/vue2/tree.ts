// From elements to components, and back.
import type { VNode } from 'vue'
import type { Instance } from '../adapterTypes'

/** An element can be the root of several components, of which Vue notes any one on it. */
const notedOn = (element: Element): Instance | undefined => (element as { __vue__?: Instance }).__vue__

export const rootOf = (instance: Instance): Element => instance.$el

/** Gives a function that lists the components whose root is an element in the node, outermost first. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only Vue 3 needs the node
export function componentsIn(node: VNode): (element: Element) => Instance[] {
	return (element) => {
		let instance = notedOn(element)
		while (instance?.$parent?.$el === element) {
			instance = instance.$parent
		}
		const found: Instance[] = []
		while (instance) {
			found.push(instance)
			instance = instance.$children.find(({ $el }) => $el === element)
		}
		return found
	}
}

function isBelow(instance: Instance | null | undefined, ancestor: Instance): boolean {
	return Boolean(instance) && (instance!.$parent === ancestor || isBelow(instance!.$parent, ancestor))
}

/** What the components below `instance` have moved into the body. */
export function elementsInBody(instance: Instance): HTMLElement[] {
	return [...document.body.children as HTMLCollectionOf<HTMLElement>].filter((element) => isBelow(notedOn(element), instance))
}
