// The actions of an app's own NcActions, for `v-context-menu.actions`.
import type Vue from 'vue'
import type { VNode } from 'vue'
import { closest, lineOf, MENU } from './dom/elements'

/** One of many in a list. Its actions are its own, and never those of an item in it or around it. */
const ITEM = 'tr,[role=row],.app-navigation-entry-wrapper,.list-item__wrapper'
/** The roots of NcActions, in its three forms, and of NcListItem, whose NcActions exists only under the pointer. */
const HOLDER = '.action-item,.action-items,.list-item__wrapper'
/** What NcActions can show as a button of its own. */
const INLINE = ['NcActionButton', 'NcActionLink', 'NcActionRouter']

/** An NcActions, or an NcListItem. */
export type Holder = Vue & { disabled?: boolean, forceMenu?: boolean, inline?: number, ariaLabel?: string, actionsAriaLabel?: string, closeMenu?: (...parameters: unknown[]) => unknown }

const nameOf = ({ componentOptions }: VNode): string | undefined => (componentOptions?.Ctor as { options?: { name?: string } } | undefined)?.options?.name

function actionsOf({ $options, $scopedSlots }: Holder): VNode[] {
	return $scopedSlots[$options.name === 'NcListItem' ? 'actions' : 'default']?.({})?.filter(({ componentOptions }) => componentOptions) ?? []
}

/** An element can be the root of several components, of which Vue notes any one on it. */
function holderAt(element: Element): Holder | undefined {
	let vm = (element as { __vue__?: Vue }).__vue__
	while (vm?.$parent?.$el === element) {
		vm = vm.$parent
	}
	while (vm && !['NcActions', 'NcListItem'].includes(vm.$options.name!)) {
		vm = vm.$children.find(({ $el }) => $el === element)
	}
	return vm
}

/** The holder in `element` that a right-click on `target` means: of those in the same item, the nearest that has actions. */
export function findHolder(element: Element, target: Node): Holder | undefined {
	const line = lineOf(target)
	const itemOf = (node: Node) => [closest(node, ITEM)].find((item) => element.contains(item))
		// On a list itself, each of its entries is one too.
		?? lineOf(node).find((each): each is Element => each instanceof HTMLLIElement && each.parentNode === element)
		?? element
	const item = itemOf(target)
	// An NcListItem outlives the NcActions in it.
	const distance = (root: Element) => root === item ? -1 : line.findIndex((node) => node.contains(root))
	return [item, ...item.querySelectorAll(HOLDER)]
		.filter((root) => itemOf(root) === item && !closest(root, MENU))
		.sort((a, b) => distance(a) - distance(b))
		.map(holderAt)
		.find((holder) => holder && !holder.disabled && actionsOf(holder).length > 0)
}

/**
 * Makes a function that renders the holder's actions anew. A node can be mounted once only, and the holder keeps its own.
 * The app's `ref`s go to the copies, unless they are in use.
 */
export function copyActions(holder: Holder): () => VNode[] {
	const isRefFree = new Map<unknown, boolean>()

	function copy(node: VNode): VNode {
		const { data, children, context, componentOptions } = node
		const ref = data?.ref
		if (ref && !isRefFree.has(ref)) {
			isRefFree.set(ref, typeof ref === 'string' && !context?.$refs[ref])
		}
		// Vue turns the listeners of a mounted node into objects of its own.
		const unwrap = (listeners?: object) => listeners && Object.fromEntries(Object.entries(listeners).map(([name, listener]) => [name, listener?.fns ?? listener]))
		return Object.assign(Object.create(Object.getPrototypeOf(node)), node, {
			elm: undefined,
			parent: undefined,
			componentInstance: undefined,
			isStatic: false,
			data: data && { ...data, on: unwrap(data.on), ref: isRefFree.get(ref) ? ref : undefined },
			children: children?.map(copy),
			componentOptions: componentOptions && { ...componentOptions, listeners: unwrap(componentOptions.listeners), children: componentOptions.children?.map(copy) },
		})
	}

	return () => {
		const actions = actionsOf(holder)
		const inline = holder.forceMenu ? [] : actions.filter((action) => INLINE.includes(nameOf(action)!)).slice(0, actions.length === 1 ? 1 : holder.inline ?? 0)
		return actions.map((action) => {
			const node = copy(action)
			const options = node.componentOptions!
			const props = options.propsData as Record<string, unknown> | undefined
			// A button beside the three dots has no menu to close, so it never says to.
			if (inline.includes(action)) {
				options.propsData = { closeAfterClick: true, ...props }
			}
			// In one group with the holder's own radios, the copies would take their marks away.
			if (nameOf(action) === 'NcActionRadio') {
				options.propsData = { ...props, name: `${props?.name ?? ''}-copy` }
			}
			// It may also have only an icon, and its name where a menu does not show it.
			const label = props?.ariaLabel || props?.title
			if (label && !props.name && INLINE.includes(nameOf(action)!) && !options.children?.some(({ text }) => text?.trim())) {
				options.children = [...holder.$createElement('span', String(label)).children!, ...options.children ?? []]
			}
			return node
		})
	}
}

/** Ties an open menu to its holder, and returns the function that unties them. */
export function followHolder(holder: Holder, menu: { refresh(): void, close(): void }): () => void {
	const { closeMenu } = holder
	holder.$on('hook:updated', menu.refresh).$on('hook:beforeDestroy', menu.close)
	// Apps load and reset their actions on these events. `update:open` would open the holder's own menu.
	if (closeMenu) {
		holder.closeMenu = (...parameters) => {
			menu.close()
			return closeMenu(...parameters)
		}
		holder.$emit('open').$emit('opened')
	}
	return () => {
		holder.$off('hook:updated', menu.refresh).$off('hook:beforeDestroy', menu.close)
		if (closeMenu) {
			holder.closeMenu = closeMenu
			holder.$emit('close').$emit('closed')
		}
	}
}
