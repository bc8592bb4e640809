// The page keeps the stage that a directive used last. The next menu under the same parent opens sooner on it.
import type { Instance } from '../adapterTypes'
import type { Stage } from './createStage'
import { hasScreen, whenIdle } from '../dom/screen'
import { createStage } from './createStage'

let spare: Stage | undefined
let isPrepared = false

export function takeStage(parent?: Instance): Stage {
	if (!spare || spare.parent !== parent) {
		return createStage(parent)
	}
	const taken = spare
	spare = undefined
	return taken
}

/** A stage without a parent is not kept: a call gets a new one, on which its menu shows at once. */
export function releaseStage(stage: Stage): void {
	if (stage.parent) {
		spare?.destroy()
		spare = stage
	} else {
		stage.destroy()
	}
}

/** Makes the page's first spare stage in idle time. Its menu then rehearses as any other does. */
export function prepareStage(parent?: Instance): void {
	if (!parent || isPrepared || !hasScreen()) {
		return
	}
	isPrepared = true
	whenIdle(() => {
		if (!spare) {
			spare = createStage(parent)
			spare.moveTo(document.body)
		}
	})
}
