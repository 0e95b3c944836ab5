package org.tiltmap.core.strategy.tracker;

import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.Direction;

/**
 * A controller's input: the date and the solar position, never the weather.
 *
 * @param day of the year, from 0
 * @param daylight -1 at sunrise, 0 at noon, 1 at sunset
 */
record ControllerInput(int day, double daylight, Direction sun) {
    int month() {
        int month = 0;
        while (Almanac.firstDay(month + 1) <= day) {
            month++;
        }
        return month;
    }
}
