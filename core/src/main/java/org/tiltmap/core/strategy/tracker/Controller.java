package org.tiltmap.core.strategy.tracker;

/** Gives a tracker's target angles while the sun is up. */
@FunctionalInterface
interface Controller {
    TrackerAngles at(ControllerInput input);
}
