import type { PageProps } from '../pageProps'
import { isOn } from '../pageProps'

export type MassAction = 'import' | 'export' | 'copy' | 'delete'

export function offeredMassActions(page: PageProps): MassAction[] {
	const offered = {
		import: isOn(page, 'showMassImport'),
		export: isOn(page, 'showMassExport'),
		copy: isOn(page, 'showMassCopy') && page.selectable,
		delete: isOn(page, 'showMassDelete') && page.selectable,
	}
	return (Object.keys(offered) as MassAction[]).filter((action) => offered[action])
}
