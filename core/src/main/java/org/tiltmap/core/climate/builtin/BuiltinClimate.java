package org.tiltmap.core.climate.builtin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.ClimateError;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.climate.builtin.BuiltinModel.Check;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;

/**
 * A climate for any place on Earth from its coordinates alone. It is a smooth regression that resolves nothing smaller
 * than a few hundred kilometres: no coastal fog, mountain cloud or small island.
 */
public final class BuiltinClimate implements ClimateSource {
    private static final BuiltinModel MODEL = load();

    private final ClimateAssumptions assumptions;
    private final Monthly windMs;

    public BuiltinClimate(ClimateAssumptions assumptions) {
        this.assumptions = assumptions;
        windMs = Monthly.constant(assumptions.windMs());
    }

    /** The notice of every run that uses this climate. */
    public static Message notice() {
        return Message.of(Text.format(
                        "The built-in climate is a coarse model: its annual irradiation is off by %.1f %% RMS against the"
                                + " Global Solar Atlas, and by more in mountains and on coasts. For a decision, use measured"
                                + " or satellite data (see docs/guide/climate.md).",
                        MODEL.error(Check.ATLAS_ANNUAL_GHI_PERCENT)))
                .remedy("Give it with ", Setting.CLIMATE, ".");
    }

    /** The height of the ground, smoothed over several hundred kilometres, and never below sea level. */
    public static double groundAltitudeM(Place place) {
        return MODEL.groundAltitudeM(KernelLattice.vector(place));
    }

    /** The monthly clearness index. It continues smoothly into polar night. */
    public static Monthly clearness(Place place) {
        return MODEL.clearnessAt(place);
    }

    public Monthly temperatureC(Place place) {
        return MODEL.temperatureC(place, assumptions);
    }

    public MonthlyClimate monthly(Place place) {
        return new MonthlyClimate(MODEL.ghiKwhM2Day(place), null, temperatureC(place), windMs);
    }

    @Override
    public Optional<Climate> at(Place place) {
        return Optional.of(monthly(place));
    }

    @Override
    public String name() {
        return "builtin";
    }

    /** The cell size of the finest grid used in the fit. */
    @Override
    public double resolutionM() {
        return Math.toRadians(1) * Place.EARTH_RADIUS_M;
    }

    @Override
    public ClimateError error() {
        return ClimateError.stated(
                MODEL.error(Check.ATLAS_ANNUAL_GHI_PERCENT), "measured against the Global Solar Atlas");
    }

    static BuiltinModel model() {
        return MODEL;
    }

    private static BuiltinModel load() {
        try (InputStream in = Objects.requireNonNull(BuiltinClimate.class.getResourceAsStream("climate.txt"))) {
            return BuiltinModelText.read(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
