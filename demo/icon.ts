import type { CreateElement } from 'vue'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'

/** An icon component for a Material Design path. */
export const icon = (path: string) => ({ render: (h: CreateElement) => h(NcIconSvgWrapper, { props: { path } }) })
