<?xml version="1.0"?>
<info xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="https://apps.nextcloud.com/schema/apps/info.xsd">
	<id>context_menu</id>
	<name>Context menu</name>
	<summary>Right-click menus for your files, and their settings for every app</summary>
	<description>A files page with right-click menus, including the actions that other apps add. Its settings apply to every app that is built on the nextcloud-context-menu library.</description>
	<version>0.1.0</version>
	<licence>agpl</licence>
	<author>nextcloud-context-menu contributors</author>
	<namespace>ContextMenu</namespace>
	<category>customization</category>
	<category>files</category>
	<dependencies>
		<php min-version="8.1"/>
		<nextcloud min-version="30" max-version="35"/>
	</dependencies>
	<settings>
		<admin-section>OCA\ContextMenu\Settings\AdminSection</admin-section>
	</settings>
	<navigations>
		<navigation>
			<id>context_menu</id>
			<name>Context menu</name>
			<route>context_menu.page.index</route>
			<icon>app.svg</icon>
		</navigation>
	</navigations>
</info>
