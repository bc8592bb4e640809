<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Tests\Unit;

use OCA\ContextMenu\Controller\PageController;
use OCA\ContextMenu\Page\ActionSources;
use OCA\ContextMenu\Tests\StoreTestCase;
use OCA\Files\Event\LoadAdditionalScriptsEvent;
use OCA\Viewer\Event\LoadViewer;
use OCP\Collaboration\Reference\RenderReferenceEvent;
use OCP\Collaboration\Resources\LoadAdditionalScriptsEvent as LoadResourceScriptsEvent;
use OCP\EventDispatcher\Event;
use OCP\EventDispatcher\IEventDispatcher;
use OCP\IRequest;
use Psr\Log\LoggerInterface;
use RuntimeException;

final class PageControllerTest extends StoreTestCase {
	private const EVENTS = [LoadAdditionalScriptsEvent::class, LoadResourceScriptsEvent::class, RenderReferenceEvent::class, LoadViewer::class];

	/** @return list<string> the events that opening the page dispatches */
	private function openPage(?RuntimeException $failure = null): array {
		$events = [];
		$dispatcher = $this->createStub(IEventDispatcher::class);
		$dispatcher->method('dispatchTyped')->willReturnCallback(function (Event $event) use (&$events, $failure): void {
			$events[] = $event::class;
			if ($failure && $event instanceof LoadAdditionalScriptsEvent) {
				throw $failure;
			}
		});
		$logger = $this->createMock(LoggerInterface::class);
		$logger->expects($failure ? self::once() : self::never())->method('error')->with(self::anything(), ['exception' => $failure]);

		$sources = new ActionSources($dispatcher, $this->store(), $logger);
		(new PageController('context_menu', $this->createStub(IRequest::class), $sources))->index();
		return $events;
	}

	public function testThePageLoadsFileActionsPickerProvidersAndTheViewer(): void {
		self::assertSame(self::EVENTS, $this->openPage());
	}

	public function testItLoadsNothingOfOtherAppsWhenTheirActionsAreOff(): void {
		$this->appValues = ['declared_actions' => false];
		self::assertSame([], $this->openPage());
	}

	public function testAListenerThatThrowsIsLoggedAndThePageStillOpens(): void {
		self::assertSame(self::EVENTS, $this->openPage(new RuntimeException('Not in Files')));
	}
}
