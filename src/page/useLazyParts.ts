import { shallowRef } from 'vue'

/** These bring NcAppSidebar, the form's controls or the readers of files, which a page that does not show them should not pay for. */
const LOADERS = {
	sidebar: async () => (await import('./CnIndexSidebar.vue')).default as object,
	form: async () => (await import('../form/CnFormDialog.vue')).default as object,
	importDialog: async () => (await import('../transfer/CnMassImportDialog.vue')).default as object,
	exportDialog: async () => (await import('../transfer/CnMassExportDialog.vue')).default as object,
	fieldTools: () => import('./cells/fieldTools'),
}

export type PartName = keyof typeof LOADERS

type Parts = { [Name in PartName]?: Awaited<ReturnType<typeof LOADERS[Name]>> }

/** Loads the page's heavy parts when they are first shown. Vue's async components would fail in silence, and for good. */
export function useLazyParts() {
	const parts = shallowRef<Parts>({})
	const failed = shallowRef<PartName[]>([])
	const requested = new Set<PartName>()

	async function load(name: PartName): Promise<void> {
		requested.add(name)
		try {
			const part = await LOADERS[name]()
			parts.value = { ...parts.value, [name]: part }
		} catch {
			failed.value = [...failed.value, name]
		}
	}

	return {
		failed,
		/** For use while rendering. It gives nothing until the part is there. */
		get<Name extends PartName>(name: Name): Parts[Name] {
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
