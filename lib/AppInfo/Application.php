<?php

declare(strict_types=1);

namespace OCA\ContextMenu\AppInfo;

use OCA\ContextMenu\Config\Lexicon;
use OCA\ContextMenu\Listener\PreferenceValidator;
use OCA\ContextMenu\Listener\ReadAdminSetting;
use OCA\ContextMenu\Listener\WriteAdminSetting;
use OCA\ContextMenu\Settings\AdminForm;
use OCA\ContextMenu\Settings\SettingsState;
use OCP\AppFramework\App;
use OCP\AppFramework\Bootstrap\IBootContext;
use OCP\AppFramework\Bootstrap\IBootstrap;
use OCP\AppFramework\Bootstrap\IRegistrationContext;
use OCP\Config\BeforePreferenceSetEvent;
use OCP\Config\Lexicon\ILexicon;
use OCP\Settings\Events\DeclarativeSettingsGetValueEvent;
use OCP\Settings\Events\DeclarativeSettingsSetValueEvent;

final class Application extends App implements IBootstrap {
	public const APP_ID = 'context_menu';

	public function __construct() {
		parent::__construct(self::APP_ID);
	}

	#[\Override]
	public function register(IRegistrationContext $context): void {
		$context->registerInitialStateProvider(SettingsState::class);
		$context->registerDeclarativeSettings(AdminForm::class);
		$context->registerEventListener(DeclarativeSettingsGetValueEvent::class, ReadAdminSetting::class);
		$context->registerEventListener(DeclarativeSettingsSetValueEvent::class, WriteAdminSetting::class);
		$context->registerEventListener(BeforePreferenceSetEvent::class, PreferenceValidator::class);

		// Nextcloud 31 has the method too, but for an experimental interface. This one came with 32.
		if (interface_exists(ILexicon::class)) {
			$context->registerConfigLexicon(Lexicon::class);
		}
	}

	#[\Override]
	public function boot(IBootContext $context): void {
	}
}
