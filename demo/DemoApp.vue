<script setup lang="ts">
import { isRTL, setLanguage, setLocale } from '@nextcloud/l10n'
import { registerTranslations } from 'nextcloud-context-menu'
import { computed, defineAsyncComponent, ref, watch, watchEffect } from 'vue'
import ClientsPage from './clients/ClientsPage.vue'
import { FILES } from './code/files'
import SourceCode from './code/SourceCode.vue'
import MenuExamples from './menu/MenuExamples.vue'
import NotesPage from './notes/NotesPage.vue'
import StorePage from './store/StorePage.vue'

const LANGUAGES = { en: 'English', nl: 'Nederlands', de: 'Deutsch (du)', 'de-DE': 'Deutsch (Sie)', fr: 'Français', es: 'Español', ar: 'العربية' }

const SECTIONS: { hash: string, name: string, component: object, isList?: boolean }[] = [
	{ hash: '#clients', name: 'Clients', component: ClientsPage, isList: true },
	{ hash: '#notes', name: 'Notes', component: NotesPage, isList: true },
	{ hash: '#store', name: 'With a store', component: StorePage, isList: true },
	{ hash: '#menu', name: 'Menu examples', component: MenuExamples },
	{ hash: '#sources', name: 'Other apps', component: defineAsyncComponent(() => import('./sources/SourcesPage.vue').then((module) => module.default)) },
]

const theme = ref(matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light')
const language = ref('en')
const direction = ref('ltr')
const isSourceShown = ref(matchMedia('(min-width: 1400px)').matches)
const hash = ref(location.hash)
const section = computed(() => SECTIONS.find((candidate) => candidate.hash === hash.value) ?? SECTIONS[0])

addEventListener('hashchange', () => { hash.value = location.hash })

watch(language, (code) => {
	setLanguage(code)
	setLocale(code.replace('-', '_'))
	registerTranslations()
	direction.value = isRTL(code) ? 'rtl' : 'ltr'
}, { immediate: true })

watchEffect(() => {
	document.documentElement.dataset.theme = theme.value
	document.documentElement.dir = direction.value
})
</script>

<template>
	<div class="demo">
		<header class="demo__header">
			<div class="demo__choices">
				<nav class="demo__pages" aria-label="Demo pages">
					<a v-for="link in SECTIONS"
						:key="link.hash"
						:href="link.hash"
						:aria-current="link === section && 'page'">{{ link.name }}</a>
				</nav>
				<select v-model="theme" aria-label="Theme">
					<option value="light">
						Light
					</option>
					<option value="dark">
						Dark
					</option>
				</select>
				<select v-model="language" aria-label="Language">
					<option v-for="(name, code) in LANGUAGES" :key="code" :value="code">
						{{ name }}
					</option>
				</select>
				<select v-model="direction" aria-label="Direction">
					<option value="ltr">
						Left to right
					</option>
					<option value="rtl">
						Right to left
					</option>
				</select>
			</div>
			<button type="button" :aria-expanded="isSourceShown ? 'true' : 'false'" @click="isSourceShown = !isSourceShown">
				Source
			</button>
		</header>
		<div class="demo__panes">
			<main :key="language" class="demo__content">
				<h1 v-if="section.isList" class="hidden-visually">
					Index page demo
				</h1>
				<component :is="section.component" />
			</main>
			<SourceCode v-if="isSourceShown"
				:key="section.hash"
				class="demo__source"
				:files="FILES[section.hash]" />
		</div>
	</div>
</template>

<style lang="scss" scoped>
.demo {
	display: flex;
	flex-direction: column;
	height: 100dvh;
	background: var(--color-background-plain);

	&__header {
		display: flex;
		flex: none;
		align-items: center;
		gap: 8px;
		padding-inline-end: 16px;
		white-space: nowrap;
		color: var(--color-background-plain-text);

		button,
		select {
			height: var(--default-clickable-area);
			padding-inline: 8px;
			border: 0;
			border-radius: var(--border-radius-element);
			background: var(--color-main-background);
			color: var(--color-main-text);
		}
	}

	&__choices {
		display: flex;
		flex: 1;
		align-items: center;
		gap: 8px;
		padding-block: 8px;
		padding-inline-start: 16px;
		overflow-x: auto;
		scrollbar-width: none;
	}

	&__pages {
		display: flex;
		gap: 20px;
		margin-inline-end: auto;
		padding-inline-end: 12px;

		a {
			padding-block: 4px;
			font-weight: bold;
		}

		[aria-current] {
			box-shadow: 0 2px currentColor;
		}
	}

	&__panes {
		display: flex;
		flex: 1;
		flex-direction: column;
		gap: 8px;
		min-height: 0;
		margin: 0 var(--body-container-margin) var(--body-container-margin);

		@media (min-width: 900px) {
			flex-direction: row;
		}
	}

	&__content {
		flex: 1;
	}

	&__source {
		flex: 0 0 min(50%, 520px);
	}

	&__content,
	&__source {
		overflow: auto;
		border-radius: var(--body-container-radius);
		background: var(--color-main-background);
	}
}
</style>
