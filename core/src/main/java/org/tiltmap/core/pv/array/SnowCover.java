package org.tiltmap.core.pv.array;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.irradiance.MeasuredSnow;
import org.tiltmap.core.irradiance.SkySample;
import org.tiltmap.core.irradiance.SnowSpell;
import org.tiltmap.core.irradiance.SunStep;

/**
 * Adds snow to the steps of one array. Measured snow slides off as in Marion et al. (2013), in the hourly form that SAM
 * uses (Ryberg and Freeman 2017). It keeps its last results, and so serves one thread.
 */
final class SnowCover implements Function<SunStep, ArrayState> {
    /** Of snow-covered ground, as in PVWatts. */
    private static final double SNOW_ALBEDO = 0.6;

    /** Snow slides above this air temperature for each W/m2 on the plane of array. */
    private static final double SLIDING_C_PER_WM2 = -1.0 / 80;

    /** The share of the slant height that is cleared in an hour, times the sine of the tilt. */
    private static final double SLIDING_PER_HOUR = 0.197;

    private final PlaneOfArrayModel model;
    private final Mounting mounting;
    private final Function<SunStep, PlaneGeometry> planes;
    private @Nullable SnowSpell spell;
    private double[] losses = new double[0];
    private double monthMeanC = Double.NaN;
    private double groundShare;
    private double horizontalLoss;

    SnowCover(PlaneOfArrayModel model, Mounting mounting, Function<SunStep, PlaneGeometry> planes) {
        this.model = model;
        this.mounting = mounting;
        this.planes = planes;
    }

    @Override
    public ArrayState apply(SunStep step) {
        MeasuredSnow measured = model.snow() == SnowModel.DEPTH ? step.ground().snow() : null;
        PlaneGeometry plane = planes.apply(step);
        if (measured instanceof MeasuredSnow.Lying lying) {
            return state(step, plane, 1, measuredLoss(lying));
        }
        if (measured != null || model.snow() == SnowModel.NONE) {
            return state(step, plane, 0, 0);
        }
        if (step.ground().monthMeanC() != monthMeanC) {
            monthMeanC = step.ground().monthMeanC();
            groundShare = SnowEstimate.FITTED.ground().at(monthMeanC);
            horizontalLoss = SnowEstimate.FITTED.modules().at(monthMeanC);
        }
        return state(
                step,
                plane,
                groundShare,
                horizontalLoss == 0
                        ? 0
                        : horizontalLoss
                                * SnowEstimate.FITTED.relativeLoss(
                                        mounting, plane.normal().sinZenith()));
    }

    /** An albedo that the climate gives already includes its snow. */
    private ArrayState state(SunStep step, PlaneGeometry plane, double snowOnGround, double loss) {
        double given = step.ground().albedo();
        double albedo =
                Double.isNaN(given) ? model.albedo() + snowOnGround * Math.max(0, SNOW_ALBEDO - model.albedo()) : given;
        return new ArrayState(step, plane, albedo, loss);
    }

    private double measuredLoss(MeasuredSnow.Lying lying) {
        if (!lying.spell().equals(spell)) {
            spell = lying.spell();
            losses = slide(lying.spell().steps());
        }
        return losses[lying.index()];
    }

    /** The loss in each step, as the snow slides under an open sky. Trackers lie flat in the dark. */
    private double[] slide(List<SnowSpell.Step> steps) {
        double[] lost = new double[steps.size()];
        double covered = 1;
        for (int i = 0; i < lost.length && covered > 0; i++) {
            SnowSpell.Step step = steps.get(i);
            PlaneGeometry plane = planes.apply(step.sky());
            SkySample sample = step.sky().samples()[0];
            YieldAccumulator totals = new YieldAccumulator();
            model.accumulate(state(step.sky(), plane, 1, 0), 1, 1, 1, totals);
            double poaWM2 = 1000 * totals.get(PlaneQuantity.IRRADIATION) / sample.hours();
            double perHour = SLIDING_PER_HOUR * plane.normal().sinZenith();
            covered -= mounting.isTracker() ? 0 : perHour * step.darkThawHours();
            double cleared = sample.temperatureC() > SLIDING_C_PER_WM2 * poaWM2 ? perHour * step.hours() : 0;
            lost[i] = coveredStrings(covered, cleared);
            covered -= cleared;
        }
        return lost;
    }

    /**
     * The mean share of strings that have snow on them during a step, and so give nothing. As in PVWatts, a single-axis
     * row is one string high and others are two. SAM takes the share at the step's end, which makes the yield jump as the
     * tilt changes.
     */
    private double coveredStrings(double covered, double cleared) {
        int strings = mounting == Mounting.ONE_AXIS ? 1 : 2;
        double sum = 0;
        for (int string = 0; string < strings; string++) {
            double toClear = covered - (double) string / strings;
            sum += toClear <= 0 ? 0 : toClear >= cleared ? 1 : toClear / cleared;
        }
        return sum / strings;
    }
}
