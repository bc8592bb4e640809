import type { Component } from 'vue'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import { defineComponent, h } from 'vue'

/** An icon component for a Material Design path. */
export const icon = (path: string): Component => defineComponent({ render: () => h(NcIconSvgWrapper, { props: { path, inline: true } }) })
