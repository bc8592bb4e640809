/** A request's place among the others that write the same state. */
export interface Turn {
	/** No request has started since. */
	isLatest(): boolean
	/** The state already holds something newer. */
	isOutdated(): boolean
	/** Makes the change unless the turn is outdated, and outdates every earlier turn. */
	settle(change?: () => void): void
}

/** Keeps a slow reply from overwriting a newer reply, or a value that the app has set since. */
export class ReplyOrder {

	private started = 0
	private settled = 0
	private isOwnChange = false

	start(): Turn {
		const position = ++this.started
		const isOutdated = () => position < this.settled
		return {
			isLatest: () => position === this.started,
			isOutdated,
			settle: (change) => {
				if (!isOutdated()) {
					this.settled = position
					this.keepingPending(() => change?.())
				}
			},
		}
	}

	/** The app has set the state itself, so every reply that is under way is outdated. */
	outdatePending(): void {
		if (!this.isOwnChange) {
			this.settled = ++this.started
		}
	}

	/** For the store's own changes, which go through the same setters as the app's. */
	keepingPending(change: () => void): void {
		this.isOwnChange = true
		try {
			change()
		} finally {
			this.isOwnChange = false
		}
	}

}
