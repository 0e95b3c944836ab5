package org.tiltmap.core.strategy.tracker;

import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.TrackKeys;

/** The energy of each motor, in Wh/kWp for a degree. */
public record DriveEnergy(double tiltWh, double turnWh) {
    /** The paper weighs a degree of azimuth 0.8 and a degree of tilt 0.4. */
    private static final double TURN_OVER_TILT = 2;

    /** The scenario's drive. One given as a share is scaled to the yield and travel of continuous tracking. */
    static DriveEnergy of(Scenario scenario, double continuousKwh, AxisTravel continuous) {
        return scenario.get(TrackKeys.DRIVE_SHARE)
                .map(percent -> {
                    double unit = new DriveEnergy(1, TURN_OVER_TILT).kwh(continuous);
                    double tiltWh = unit > 0 ? percent / 100 * continuousKwh / unit : 0;
                    return new DriveEnergy(tiltWh, TURN_OVER_TILT * tiltWh);
                })
                .orElseGet(() ->
                        new DriveEnergy(scenario.get(TrackKeys.DRIVE_TILT), scenario.get(TrackKeys.DRIVE_AZIMUTH)));
    }

    double kwh(AxisTravel travel) {
        return (tiltWh * travel.tiltDeg() + turnWh * travel.turnDeg()) / 1000;
    }
}
