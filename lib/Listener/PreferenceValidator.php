<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Listener;

use OCA\ContextMenu\AppInfo\Application;
use OCA\ContextMenu\Config\RightClickPreference;
use OCP\Config\BeforePreferenceSetEvent;
use OCP\EventDispatcher\Event;
use OCP\EventDispatcher\IEventListener;

/**
 * Lets the server's preferences API store our one preference. It refuses whatever nobody marks valid.
 *
 * @implements IEventListener<BeforePreferenceSetEvent>
 */
final class PreferenceValidator implements IEventListener {
	#[\Override]
	public function handle(Event $event): void {
		if ($event->getAppId() === Application::APP_ID) {
			$event->setValid(
				$event->getConfigKey() === RightClickPreference::KEY
				&& RightClickPreference::tryFrom($event->getConfigValue()) !== null,
			);
		}
	}
}
