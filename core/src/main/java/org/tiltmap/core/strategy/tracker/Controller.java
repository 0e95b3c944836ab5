package org.tiltmap.core.strategy.tracker;

/** Says where a mount should stand while the sun is up. */
@FunctionalInterface
interface Controller {
    TrackerAngles at(ControllerInput moment);
}
