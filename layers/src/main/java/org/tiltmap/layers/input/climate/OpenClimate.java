package org.tiltmap.layers.input.climate;

import java.nio.file.Path;
import java.util.List;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;

/**
 * A climate source, ready for a run.
 *
 * @param files the files that were read for it
 * @param includesHorizon whether its irradiance already includes terrain shading
 */
public record OpenClimate(ClimateSource source, List<Path> files, boolean includesHorizon) {
    public static Message doubleShadingNotice(String name) {
        return Message.of(name
                        + " already includes the terrain horizon of its own point, so shading by the DEM counts twice.")
                .remedy("Set ", YieldKeys.DISTANCE.term("0"), ", or download the data without its horizon.");
    }

    /** Rejects a climate that covers nothing, and otherwise reports how much it does not cover. */
    public void reportGaps(long missed, long all, String unitName, Notices notices) {
        if (missed == all) {
            throw new BadInputException(Message.of("The climate " + source.name() + " covers none of the " + unitName
                            + ". Give a climate for this area.")
                    .remedy("Or leave out ", Setting.CLIMATE, " to use the built-in one."));
        }
        if (missed > 0) {
            notices.add(Text.format(
                    "The climate %s does not cover %d of %d %s (%.1f %%). They get nodata.",
                    source.name(), missed, all, unitName, 100.0 * missed / all));
        }
    }
}
