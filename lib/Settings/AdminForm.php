<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Settings;

use OCA\ContextMenu\AppInfo\Application;
use OCA\ContextMenu\Config\AdminSetting;
use OCP\IL10N;
use OCP\Settings\DeclarativeSettingsTypes;
use OCP\Settings\IDeclarativeSettingsForm;

final class AdminForm implements IDeclarativeSettingsForm {
	public function __construct(
		private readonly IL10N $l10n,
	) {
	}

	#[\Override]
	public function getSchema(): array {
		return [
			'id' => 'admin',
			'priority' => 10,
			'section_type' => DeclarativeSettingsTypes::SECTION_TYPE_ADMIN,
			'section_id' => Application::APP_ID,
			// Internal storage takes only strings, and checks none of them. Our listeners store booleans.
			'storage_type' => DeclarativeSettingsTypes::STORAGE_TYPE_EXTERNAL,
			'title' => $this->l10n->t('Context menu'),
			'description' => $this->l10n->t('These settings apply to every app that uses these menus.'),
			'fields' => [
				[
					'id' => AdminSetting::RightClickMenus->value,
					'type' => DeclarativeSettingsTypes::CHECKBOX,
					'default' => AdminSetting::DEFAULT,
					'title' => $this->l10n->t('Right-click menus'),
					'label' => $this->l10n->t('Turn right-click menus on by default'),
					'description' => $this->l10n->t('Users can choose for themselves. The three-dot button always works.'),
				],
				[
					'id' => AdminSetting::DeclaredActions->value,
					'type' => DeclarativeSettingsTypes::CHECKBOX,
					'default' => AdminSetting::DEFAULT,
					'title' => $this->l10n->t('Actions from other apps'),
					'label' => $this->l10n->t('Offer the file actions that other apps declare'),
					'description' => $this->l10n->t('These are the actions that apps add to Files and to the desktop and mobile clients, and those of external apps.'),
				],
			],
		];
	}
}
