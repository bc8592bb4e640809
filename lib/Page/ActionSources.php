<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Page;

use OCA\ContextMenu\Config\AdminSetting;
use OCA\ContextMenu\Config\SettingsStore;
use OCA\Files\Event\LoadAdditionalScriptsEvent;
use OCA\Viewer\Event\LoadViewer;
use OCP\Collaboration\Reference\RenderReferenceEvent;
use OCP\Collaboration\Resources\LoadAdditionalScriptsEvent as LoadResourceScriptsEvent;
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
		// Files dispatches both script events, and Office listens to the second only. Its actions open the Viewer.
		$events = [new LoadAdditionalScriptsEvent(), new LoadResourceScriptsEvent(), new RenderReferenceEvent()];
		if (class_exists(LoadViewer::class)) {
			$events[] = new LoadViewer();
		}
		foreach ($events as $event) {
			try {
				$this->dispatcher->dispatchTyped($event);
			} catch (Throwable $error) {
				// A listener may count on being inside the Files app. The page is of use without it.
				$this->logger->error('An app could not add its actions to the files page', ['exception' => $error]);
			}
		}
	}
}
