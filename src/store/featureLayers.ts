import type { ActivityState } from './Activity'
import type { CrudFeatures, CrudPlugin } from './types'

interface ViewModeState {
	viewMode: string
}

const loadingLayer: CrudPlugin = {
	name: 'loading',
	state: (): ActivityState => ({ loading: false, error: null }),
	getters: {
		isLoading: (state: ActivityState) => state.loading,
		getError: (state: ActivityState) => state.error,
	},
}

const viewModeLayer: CrudPlugin = {
	name: 'viewMode',
	state: (): ViewModeState => ({ viewMode: 'cards' }),
	getters: {
		getViewMode: (state: ViewModeState) => state.viewMode,
	},
	actions: {
		setViewMode(this: ViewModeState, mode: string) {
			this.viewMode = mode
		},
	},
}

/** The members that `features` turns on. */
export function featureLayers({ loading, viewMode }: CrudFeatures): CrudPlugin[] {
	return [...(loading ? [loadingLayer] : []), ...(viewMode ? [viewModeLayer] : [])]
}
