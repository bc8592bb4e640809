import type { Component } from 'vue'
import { shallowRef } from 'vue'

/** These bring NcAppSidebar, the form's controls or the readers of files, which a page that does not show them should not pay for. */
const LOADERS = {
	sidebar: () => import('./CnIndexSidebar.vue'),
	form: () => import('../form/CnFormDialog.vue'),
	importDialog: () => import('../transfer/CnMassImportDialog.vue'),
	exportDialog: () => import('../transfer/CnMassExportDialog.vue'),
}

export type PartName = keyof typeof LOADERS

/** Loads the page's heavy parts when they are first shown. Vue's async components would fail in silence, and for good. */
export function useLazyParts() {
	const parts = shallowRef<Partial<Record<PartName, Component>>>({})
	const failed = shallowRef<PartName[]>([])
	const requested = new Set<PartName>()

	async function load(name: PartName): Promise<void> {
		requested.add(name)
		try {
			const { default: part } = await LOADERS[name]()
			parts.value = { ...parts.value, [name]: part }
		} catch {
			failed.value = [...failed.value, name]
		}
	}

	return {
		failed,
		/** For use while rendering. It gives nothing until the part is there. */
		get(name: PartName): Component | undefined {
			if (!requested.has(name)) {
				load(name)
			}
			return parts.value[name]
		},
		retry(): void {
			const names = failed.value
			failed.value = []
			names.forEach(load)
		},
	}
}

export type LazyParts = ReturnType<typeof useLazyParts>
