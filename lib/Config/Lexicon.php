<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Config;

use OCP\Config\Lexicon\Entry;
use OCP\Config\Lexicon\ILexicon;
use OCP\Config\Lexicon\Strictness;
use OCP\Config\ValueType;

/** Every stored key with its type and default. Only Nextcloud 32 and later can load this class. */
final class Lexicon implements ILexicon {
	#[\Override]
	public function getStrictness(): Strictness {
		return Strictness::WARNING;
	}

	#[\Override]
	public function getAppConfigs(): array {
		return array_map(
			static fn (AdminSetting $setting): Entry => new Entry($setting->value, ValueType::BOOL, AdminSetting::DEFAULT, $setting->definition()),
			AdminSetting::cases(),
		);
	}

	#[\Override]
	public function getUserConfigs(): array {
		return [
			new Entry(
				RightClickPreference::KEY,
				ValueType::STRING,
				RightClickPreference::DEFAULT->value,
				'Whose menu a right-click opens: "app", "browser", or "default" to follow the admin',
			),
		];
	}
}
