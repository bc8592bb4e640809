import type { CreateElement } from 'vue'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'

/** An icon component for one of @mdi/js's paths. */
export function createIcon(path: string): object {
	return { render: (h: CreateElement) => h(NcIconSvgWrapper, { props: { path } }) }
}
