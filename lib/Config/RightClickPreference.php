<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Config;

/** Whose menu a user wants on a right-click. The key and the values are stored, so they never change. */
enum RightClickPreference: string {
	case FollowAdmin = 'default';
	case App = 'app';
	case Browser = 'browser';

	public const KEY = 'right_click';
	public const DEFAULT = self::FollowAdmin;
}
