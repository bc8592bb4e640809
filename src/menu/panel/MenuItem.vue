<script setup lang="ts">
import type { ResolvedAction, ResolvedEntry } from '../entries/resolved'
import { inject } from 'vue'
import { focusItem } from '../dom/focus'
import { tintIcon } from '../dom/tintIcon'
import { LEVEL_CONTEXT, MENU_CONTEXT } from './context'
import SubMenu from './SubMenu.vue'

defineProps<{ entry: ResolvedEntry }>()

const menu = inject(MENU_CONTEXT)!
const { level, submenu, isMenu } = inject(LEVEL_CONTEXT)!

const vTint = { inserted: (box: HTMLElement, { value }: { value: ResolvedAction['icon'] }) => (value.url || value.className) && tintIcon(box) }

const isExpanded = (entry: ResolvedAction) => Boolean(entry.source.children) && !entry.disabled && submenu.value?.key === entry.key
const isLink = (entry: ResolvedAction) => Boolean(entry.href) && !entry.disabled

function attributes(entry: ResolvedAction) {
	const { type, children, shortcut, target, download } = entry.source
	return {
		role: isMenu() ? `menuitem${type ?? ''}` : type,
		title: entry.title,
		// Not `disabled`, which would hide it from the arrow keys and from a screen reader.
		'aria-disabled': entry.disabled,
		'aria-checked': type && String(entry.checked),
		'aria-keyshortcuts': shortcut && String(shortcut).replace(/\bctrl\b/i, 'Control').replace(/\bcmd\b/i, 'Meta').replace(/\bdel\b/i, 'Delete').replaceAll(' ', ''),
		...(children && { 'aria-haspopup': 'menu', 'aria-expanded': String(isExpanded(entry)), 'data-submenu': entry.key }),
		...(isLink(entry)
			? { href: entry.href, target, download: download === true ? '' : download, rel: 'noopener noreferrer' }
			: { type: 'button' }),
	}
}

function onClick(entry: ResolvedAction, event: MouseEvent): void {
	const control = event.currentTarget as HTMLElement
	// The second click of a double click is no second wish, except on a checkbox.
	if (entry.disabled || (event.detail > 1 && entry.source.type !== 'checkbox')) {
		event.preventDefault()
	} else if (entry.source.children) {
		focusItem(level.panel, control)
		level.openSubmenu(control, event.detail ? 'pointer' : 'keyboard')
	} else {
		menu.activate(entry)
	}
}
</script>

<script lang="ts">
// NcActions only lists children that have a name.
export default { name: 'MenuItem' }
</script>

<template>
	<li v-if="entry.kind === 'separator'"
		class="cn-context-menu__separator"
		:role="isMenu() ? 'separator' : undefined" />

	<li v-else-if="entry.kind === 'group'" :role="isMenu() ? 'presentation' : undefined">
		<div class="cn-context-menu__caption" v-text="entry.label" />
		<ul :role="isMenu() ? 'group' : undefined" :aria-label="entry.label">
			<MenuItem v-for="child in entry.entries" :key="child.key" :entry="child" />
		</ul>
	</li>

	<li v-else :role="isMenu() ? 'presentation' : undefined">
		<!-- `button-vue` keeps the server's button styles off. -->
		<component :is="isLink(entry) ? 'a' : 'button'"
			class="cn-context-menu__item button-vue"
			:class="{ 'cn-context-menu__item--destructive': entry.source.destructive }"
			v-bind="attributes(entry)"
			@click="onClick(entry, $event)">
			<span :key="`icon ${entry.icon.url || entry.icon.className}`"
				v-tint="entry.icon"
				class="cn-context-menu__icon"
				:class="entry.icon.className"
				aria-hidden="true">
				<component :is="entry.icon.component" v-if="entry.icon.component" :size="20" />
				<svg v-else-if="entry.icon.path" class="cn-context-menu__path" viewBox="0 0 24 24"><path :d="entry.icon.path" /></svg>
				<img v-else-if="entry.icon.url" :src="entry.icon.url" alt="">
			</span>
			<span class="cn-context-menu__text">
				<span class="cn-context-menu__label" v-text="entry.label" />
				<span v-if="entry.description" class="cn-context-menu__description" v-text="entry.description" />
			</span>
			<kbd v-if="entry.source.shortcut"
				class="cn-context-menu__shortcut"
				aria-hidden="true"
				v-text="entry.source.shortcut" />
		</component>
		<SubMenu v-if="isExpanded(entry)" :entry="entry">
			<template #default="{ child }">
				<MenuItem :key="child.key" :entry="child" />
			</template>
		</SubMenu>
	</li>
</template>
