// From elements to components, and back. A production build notes nothing on an element, so this goes through the nodes.
import type { ComponentInternalInstance, VNode } from 'vue'
import type { Instance } from '../adapterTypes'
import { isVNode } from 'vue'

/** Visits the node and all that it has rendered, outermost first. */
function walk(node: VNode, visit: (node: VNode) => void): void {
	visit(node)
	const children = [node.component?.subTree ?? node.suspense?.activeBranch ?? node.children].flat()
	children.filter(isVNode).forEach((child) => walk(child, visit))
}

/** Of a fragment, the first element. */
export const rootOf = ({ $el }: Instance): Element => $el instanceof Element ? $el : $el?.nextElementSibling

/** Gives a function that lists the components whose root is an element in the node, outermost first. */
export function componentsIn(node: VNode): (element: Element) => Instance[] {
	const components: ComponentInternalInstance[] = []
	// The node itself may be the root of the component that rendered it, and of that one's parents.
	for (let around = (node as VNode & { ctx: ComponentInternalInstance | null }).ctx; around; around = around.parent) {
		components.unshift(around)
	}
	walk(node, ({ component }) => component && components.push(component))
	// A functional component, such as Transition, has no instance.
	const instances = components.flatMap(({ proxy }) => proxy ? [proxy] : [])
	return (element) => instances.filter((instance) => rootOf(instance) === element)
}

/** What the components below `instance` have moved into the body. */
export function elementsInBody(instance: Instance): HTMLElement[] {
	const found = new Set<HTMLElement>()
	walk(instance.$.subTree, ({ el }) => el instanceof HTMLElement && el.parentNode === document.body && found.add(el))
	return [...found]
}
