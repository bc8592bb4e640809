import type { ComponentPublicInstance, DirectiveBinding, ObjectDirective, VNode } from 'vue'
import type { DirectiveHooks, DirectiveUse } from '../adapterTypes'
import NcVNodes from '@nextcloud/vue/components/NcVNodes'

function describeUse<Value>({ value, modifiers, instance }: DirectiveBinding<Value>, node: VNode): DirectiveUse<Value> {
	return { value, modifiers, node, owner: instance as ComponentPublicInstance | null ?? undefined }
}

/**
 * An NcListItem without `to` has NcVNodes as its root, which renders its one element as a fragment. Vue runs no directive on
 * a fragment. So where NcVNodes carries this directive, and only there, it renders the element itself.
 */
function reachThroughNcVNodes(directive: ObjectDirective): void {
	const component = NcVNodes as unknown as { render(this: ComponentPublicInstance, ...parameters: unknown[]): unknown }
	const { render } = component
	component.render = function(...parameters) {
		const nodes = render.apply(this, parameters)
		const hasDirective = this.$.vnode.dirs?.some(({ dir }) => dir === directive)
		return hasDirective && Array.isArray(nodes) && nodes.length === 1 ? nodes[0] : nodes
	}
}

export function defineDirective<Value>({ attach, update, detach }: DirectiveHooks<Value>): ObjectDirective<HTMLElement, Value> {
	const directive: ObjectDirective<HTMLElement, Value> = {
		beforeMount: (element, binding, node) => attach(element, describeUse(binding, node)),
		beforeUpdate: (element, binding, node) => update(element, describeUse(binding, node)),
		beforeUnmount: (element) => detach(element),
	}
	reachThroughNcVNodes(directive)
	return directive
}
