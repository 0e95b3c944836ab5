package org.tiltmap.testing;

import java.util.Optional;
import org.tiltmap.input.Notices;
import org.tiltmap.regression.TiltRegression;
import org.tiltmap.scenario.Scenario;
import org.tiltmap.site.Study;

/** The simulation of a scenario that names no fitted model. */
public final class Models {
    private Models() {}

    public static Study of(Scenario scenario) {
        return Study.of(scenario, Optional.empty(), TiltRegression.WORLD, new Notices());
    }
}
