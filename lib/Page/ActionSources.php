<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Page;

use OCA\ContextMenu\Config\AdminSetting;
use OCA\ContextMenu\Config\SettingsStore;
use OCA\Files\Event\LoadAdditionalScriptsEvent;
use OCP\Collaboration\Reference\RenderReferenceEvent;
use OCP\EventDispatcher\IEventDispatcher;
use Psr\Log\LoggerInterface;
use Throwable;

/** Has other apps put their file actions and their Smart Picker providers into the page. */
final class ActionSources {
	public function __construct(
		private readonly IEventDispatcher $dispatcher,
		private readonly SettingsStore $settings,
		private readonly LoggerInterface $logger,
	) {
	}

	public function load(): void {
		if (!$this->settings->isOn(AdminSetting::DeclaredActions)) {
			return;
		}
		foreach ([new LoadAdditionalScriptsEvent(), new RenderReferenceEvent()] as $event) {
			try {
				$this->dispatcher->dispatchTyped($event);
			} catch (Throwable $error) {
				// A listener may count on being inside the Files app. The page is of use without it.
				$this->logger->error('An app could not add its actions to the files page', ['exception' => $error]);
			}
		}
	}
}
