<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Listener;

use OCA\ContextMenu\AppInfo\Application;
use OCA\ContextMenu\Config\AdminSetting;
use OCA\ContextMenu\Config\SettingsStore;
use OCP\EventDispatcher\Event;
use OCP\EventDispatcher\IEventListener;
use OCP\Settings\Events\DeclarativeSettingsGetValueEvent;

/**
 * Fills the admin form.
 *
 * @implements IEventListener<DeclarativeSettingsGetValueEvent>
 */
final class ReadAdminSetting implements IEventListener {
	public function __construct(
		private readonly SettingsStore $settings,
	) {
	}

	#[\Override]
	public function handle(Event $event): void {
		if ($event->getApp() === Application::APP_ID) {
			$event->setValue($this->settings->isOn(AdminSetting::from($event->getFieldId())));
		}
	}
}
