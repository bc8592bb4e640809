<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Config;

/** The switches that an admin sets. The values are the stored keys, so they never change. */
enum AdminSetting: string {
	case RightClickMenus = 'right_click_menus';
	case DeclaredActions = 'declared_actions';

	public const DEFAULT = true;

	/** What `occ` says about the key. */
	public function definition(): string {
		return match ($this) {
			self::RightClickMenus => 'Whether right-click menus are on for guests and for users who have not chosen',
			self::DeclaredActions => 'Whether menus offer the file actions that other apps add',
		};
	}
}
