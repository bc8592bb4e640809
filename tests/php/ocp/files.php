<?php

declare(strict_types=1);

// The events of the Files and Viewer apps that the app dispatches. nextcloud/ocp does not have them.

namespace OCA\Files\Event;

class LoadAdditionalScriptsEvent extends \OCP\EventDispatcher\Event {
}

namespace OCA\Viewer\Event;

class LoadViewer extends \OCP\EventDispatcher\Event {
}
