package org.tiltmap.core.strategy.tracker;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;

/** Sets of assumptions to start from. */
public enum TrackPreset {
    /**
     * The paper's drive, limits and money. It prints no extra cost for a tracker, and its table 7 implies none, so all
     * mounts cost the same. Its price of 0.25 and operating cost of 234 are for the year before the first, and are
     * raised by one year of its inflation.
     */
    ARGENTINA("track.drive_share=12 track.min_tilt=15 track.max_tilt=60 track.max_turn=90"
            + " finance.capex=1000 finance.capex_1ax=1000 finance.capex_2ax=1000"
            + " finance.opex=249.21 finance.opex_1ax=249.21 finance.opex_2ax=249.21"
            + " finance.price=0.26625 finance.years=10 finance.degradation=0.65 finance.discount=8"
            + " finance.escalation=6.5 finance.inflation=6.5");

    private final String assignments;

    TrackPreset(String assignments) {
        this.assignments = assignments;
    }

    public static TrackPreset named(String name) {
        List<String> names = Arrays.stream(values()).map(Text::word).toList();
        int index = names.indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new BadInputException(
                    "There is no preset " + name + ". Choose from: " + String.join(", ", names) + ".");
        }
        return values()[index];
    }

    public Scenario scenario() {
        Scenario scenario = Scenario.DEFAULT;
        for (String assignment : assignments.split(" ", -1)) {
            scenario = scenario.with(assignment);
        }
        return scenario;
    }
}
