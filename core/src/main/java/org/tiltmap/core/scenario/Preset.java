package org.tiltmap.core.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;

/** Named sets of assumptions to start from. The manual gives the source of each value. */
public enum Preset {
    /** A ground-mounted utility plant. */
    GROUND("array.gcr=0.4 array.gcr_1ax=0.33 array.gcr_2ax=0.2 array.ground=follow module.bifaciality=0.7"
            + " module.low_light=2 module.efficiency=21 system.dc_ac=1.3 system.snow=estimate"
            + " limit.slope=10 tracker.max_slope=8.5 carbon.grid=country"),

    /** Modules close to a roof, whose owner uses some of the energy. Trackers keep their surcharge over a fixed system. */
    ROOF("module.u0=19.5 module.u1=1.1 module.low_light=2 module.efficiency=21 system.dc_ac=1.2 system.snow=estimate"
            + " finance.capex=1300 finance.capex_1ax=1495 finance.capex_2ax=1950 finance.opex=25 finance.opex_1ax=29 finance.opex_2ax=42"
            + " finance.self_use=30 finance.retail_price=0.2 carbon.grid=country"),
    /** The Argentine paper's drive, limits and money. It prints no extra cost for a tracker, and its table 7 implies none,
     * so all mounts cost the same. Its price of 0.25 and operating cost of 234 are for the year before the first, and
     * are raised by one year of its inflation.
     */
    ARGENTINA("track.drive_share=12 track.min_tilt=15 track.max_tilt=60 track.max_turn=90"
            + " finance.capex=1000 finance.capex_1ax=1000 finance.capex_2ax=1000"
            + " finance.opex=249.21 finance.opex_1ax=249.21 finance.opex_2ax=249.21"
            + " finance.price=0.26625 finance.years=10 finance.degradation=0.65 finance.discount=8"
            + " finance.escalation=6.5 finance.inflation=6.5");

    /** The name by which a scenario's text chooses a preset. */
    public static final String KEY = "preset";

    private final String assignments;

    Preset(String assignments) {
        this.assignments = assignments;
    }

    public static Preset named(String name) {
        List<String> names = Arrays.stream(values()).map(Text::word).toList();
        int index = names.indexOf(name.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new BadInputException(
                    "There is no preset " + name + ". Choose from: " + String.join(", ", names) + ".");
        }
        return values()[index];
    }

    public Scenario scenario() {
        return appliedTo(Scenario.DEFAULT);
    }

    /** A scenario with this preset's keys changed. */
    public Scenario appliedTo(Scenario base) {
        Scenario scenario = base;
        for (String assignment : assignments.split(" ", -1)) {
            scenario = scenario.with(assignment);
        }
        return scenario;
    }
}
