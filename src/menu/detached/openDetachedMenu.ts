import type { MenuPosition } from '../dom/describeRequest'
import type { StageUse } from './createStage'
import type { MenuOptions } from './MenuOptions'
import { releaseStage, takeStage } from './spareStage'

export interface DetachedMenu {
	update(options: MenuOptions): void
	close(): void
}

/** Shows a `CnContextMenu` for one opening. Gives nothing for an event that opens no menu. */
export function openDetachedMenu(position: MenuPosition, use: StageUse): DetachedMenu | undefined {
	const stage = takeStage(use.owner)
	/** Afterwards, the stage may go on to another opening. */
	let hasEnded = false

	function onEnd(): void {
		hasEnded = true
		releaseStage(stage)
		use.onEnd?.()
	}

	if (!stage.open(position, { ...use, onEnd })) {
		// One that was never mounted is not worth keeping.
		if (stage.root()) {
			releaseStage(stage)
		}
		return undefined
	}
	return {
		update(options) {
			if (!hasEnded) {
				stage.update(options)
			}
		},
		close() {
			if (!hasEnded) {
				stage.close()
			}
		},
	}
}
