<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Listener;

use InvalidArgumentException;
use OCA\ContextMenu\AppInfo\Application;
use OCA\ContextMenu\Config\AdminSetting;
use OCA\ContextMenu\Config\SettingsStore;
use OCP\EventDispatcher\Event;
use OCP\EventDispatcher\IEventListener;
use OCP\Settings\Events\DeclarativeSettingsSetValueEvent;

/**
 * Saves a field of the admin form. The server has checked that an admin sent it, and answers an exception with 400.
 *
 * @implements IEventListener<DeclarativeSettingsSetValueEvent>
 */
final class WriteAdminSetting implements IEventListener {
	public function __construct(
		private readonly SettingsStore $settings,
	) {
	}

	#[\Override]
	public function handle(Event $event): void {
		if ($event->getApp() !== Application::APP_ID) {
			return;
		}
		$setting = AdminSetting::from($event->getFieldId());
		// The form sends numbers, a script may send booleans, and a form-encoded request has only strings.
		$this->settings->set($setting, match ($event->getValue()) {
			true, 1, '1', 'true' => true,
			false, 0, '0', 'false' => false,
			default => throw new InvalidArgumentException("The setting {$setting->value} takes true or false."),
		});
	}
}
