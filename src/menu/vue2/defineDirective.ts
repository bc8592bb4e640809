import type { DirectiveBinding, ObjectDirective, VNode } from 'vue'
import type { DirectiveHooks, DirectiveUse, Instance } from '../adapterTypes'

function describeUse<Value>({ value, modifiers = {} }: DirectiveBinding<Value>, node: VNode): DirectiveUse<Value> {
	return { value, modifiers, node, owner: node.context as Instance | undefined }
}

export function defineDirective<Value>({ attach, update, detach }: DirectiveHooks<Value>): ObjectDirective<HTMLElement, Value> {
	return {
		bind: (element, binding, node) => attach(element, describeUse(binding, node)),
		update: (element, binding, node) => update(element, describeUse(binding, node)),
		unbind: (element) => detach(element),
	}
}
