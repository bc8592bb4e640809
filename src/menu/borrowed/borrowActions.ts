// The app's own NcActions really opens, with its state and its events. Only its list shows in our menu, and not in its popover.
import type { StageUse } from '../detached/createStage'
import type { DetachedMenu } from '../detached/openDetachedMenu'
import type { Teardown } from '../dom/listen'
import type { Holder } from './findHolder'
import { nextTick, shallowRef, triggerRef } from 'vue'
import { elementsInBody, onDestroy, takeListFrom } from '../adapter'
import { createStage } from '../detached/createStage'
import { combine, delay } from '../dom/listen'
import { hasScreen } from '../dom/screen'
import { renderBorrowed } from './renderBorrowed'

/** How long floating-vue keeps a closed popover's content. An action may count on that, to finish its work or to show a dialog. */
const LINGER_MS = 5000

/** `lingering`: the menu has closed, and the actions are still mounted. */
type LoanState = 'opening' | 'open' | 'lingering' | 'returned'

/** For each holder whose actions are on loan, the function that returns them. */
const loans = new WeakMap<Holder, () => void>()

/** What the holder's render function gets as `this`: its popover stays shut, and what that popover says of closing is not about us. */
function shutStandIn(holder: Holder): object {
	const ignore = { value: () => {} }
	return Object.create(holder, {
		opened: { value: false },
		closeMenu: ignore,
		onClosed: ignore,
		toggleMenu: { value: (isShown: boolean) => isShown && holder.openMenu() },
	})
}

/** As the holder's `closeMenu`, but at once, and without moving the focus to its button. */
function closeHolder(holder: Holder): void {
	if (holder.opened) {
		holder.opened = false
		holder.$emit('update:open', false)
		holder.$emit('close')
	}
}

/** Opens the holder, and shows its actions where `event` asked for a menu. `use.onEnd` is called whether or not a menu came of it. */
export function borrowActions(holder: Holder, event: Event, use: StageUse): DetachedMenu {
	loans.get(holder)?.()
	loans.set(holder, giveBack)

	let state: LoanState = 'opening'
	let { options } = use
	let cancelReturn: Teardown | undefined

	// The menu renders in the same update as the holder, so that the app finds its `ref`s at its next tick.
	const lender = shallowRef(holder)
	const stage = createStage(holder, () => renderBorrowed(lender.value))
	const untie = combine(
		takeListFrom(holder, shutStandIn(holder), () => triggerRef(lender)),
		holder.$watch('opened', followHolder),
		onDestroy(holder, giveBack),
	)

	function followHolder(): void {
		if (state === 'lingering' && holder.opened) {
			// Its own button was pressed.
			giveBack()
		} else if (!holder.opened) {
			close()
		}
	}

	async function open(): Promise<void> {
		// A popover that is open would send the focus to its button as it goes.
		(holder.$refs.popover as { clearFocusTrap?(options: object): void } | undefined)?.clearFocusTrap?.({ returnFocus: false })
		holder.openMenu()
		// By then the app has answered the events, and the popover has let go of the actions.
		await nextTick()
		if (state !== 'opening') {
			return
		}
		state = 'open'
		const onOpened = () => holder.$emit('opened')
		if (!holder.opened || !stage.open({ event }, { ...use, options, onOpened, onClose: linger, onEnd })) {
			linger()
			onEnd()
		}
	}

	function close(): void {
		if (state === 'opening') {
			linger()
			onEnd()
		} else {
			stage.close()
		}
	}

	function linger(): void {
		state = 'lingering'
		closeHolder(holder)
		planReturn()
	}

	function onEnd(): void {
		holder.$emit('closed')
		use.onEnd?.()
	}

	function planReturn(): void {
		// In an app's tests, a timer would outlive the page.
		if (hasScreen()) {
			cancelReturn = delay(() => showsDialog() ? planReturn() : giveBack(), LINGER_MS)
		}
	}

	function showsDialog(): boolean {
		const root = stage.root()
		return Boolean(root) && elementsInBody(root!.instance).some((element) => element.matches('[aria-modal=true]'))
	}

	function giveBack(): void {
		if (state === 'opening' || state === 'open') {
			close()
		}
		state = 'returned'
		loans.delete(holder)
		cancelReturn?.()
		untie()
		stage.destroy()
	}

	open()
	return {
		close,
		update(next) {
			options = next
			if (state === 'open') {
				stage.update(next)
			}
		},
	}
}
