package org.tiltmap.layers.input.climate.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.raster.Heights;
import org.tiltmap.layers.input.climate.grid.SampledGrid.Probe;

/**
 * A grid of air temperature, corrected from each cell's height to a place's. That height is determined cell by cell and
 * then interpolated like the temperature, so no seam shows where its source changes.
 */
final class TemperatureGrid {
    /** For smaller cells, a place's own height estimates the cell's mean better than the built-in ground does. */
    private static final double COARSE_M = 200_000;

    private static final int REMEMBERED_CELLS = 50_000;
    private static final double MIN_C = -90;
    private static final double MAX_C = 50;

    private enum Scale {
        CELSIUS("degrees Celsius", 1, 0, "(deg(rees?)?)?(c|celsius|centigrade)"),
        KELVIN("kelvin", 1, -273.15, "(deg(rees?)?)?(k|kelvins?)"),
        FAHRENHEIT("degrees Fahrenheit", 5 / 9.0, -160 / 9.0, "(deg(rees?)?)?(f|fahrenheit)"),
        TENTHS_CELSIUS("tenths of a degree Celsius", 0.1, 0, "(deg(rees?)?)?(c|celsius)x?10"),
        TENTHS_KELVIN("tenths of a kelvin", 0.1, -273.15, "(k|kelvin)x?10");

        final String words;
        final double factor;
        final double offsetC;
        final String spelling;

        Scale(String words, double factor, double offsetC, String spelling) {
            this.words = words;
            this.factor = factor;
            this.offsetC = offsetC;
            this.spelling = spelling;
        }
    }

    private enum Reference {
        OWN,
        DEM,
        BUILTIN,
        NONE
    }

    private record Height(Reference reference, double metres) {}

    private final BandSeries series;
    private final ClimateAssumptions assumptions;
    private final AnnualToMonthly seasons;
    private final SampledGrid sampled;
    private final Scale scale;

    /** @param elevation the heights that came with the temperatures */
    TemperatureGrid(
            BandSeries series, @Nullable BandSeries elevation, AnnualToMonthly seasons, GridReadContext context) {
        this.series = series;
        this.seasons = seasons;
        assumptions = context.assumptions();
        CellLocator locator = new CellLocator(series.raster().grid());
        Heights own = own(elevation, locator);
        Set<Reference> used = EnumSet.noneOf(Reference.class);
        // Sites near each other ask for the same cells.
        Map<SampledGridReader.Cell, Height> remembered = new HashMap<>();
        SampledGridReader.Rule addHeight = (values, cell) -> {
            if (remembered.size() > REMEMBERED_CELLS) {
                remembered.clear();
            }
            Height height = remembered.computeIfAbsent(
                    cell, key -> height(key, own, context.extent().heights()));
            used.add(height.reference());
            values[values.length - 2] = (float) height.metres();
            values[values.length - 1] = height.reference() == Reference.NONE ? 0 : 1;
        };
        sampled = new SampledGridReader(series, locator, 2, addHeight).read(context);
        scale = scale(context.notices());
        String corrected = "corrected to each place's height from the ";
        Stream<String> corrections = used.stream().map(reference -> switch (reference) {
            case OWN ->
                corrected + "heights in " + Objects.requireNonNull(elevation).name();
            case DEM -> corrected + "DEM's mean over the climate cell";
            case BUILTIN -> corrected + "built-in model of the ground";
            case NONE -> "not corrected for height, as no elevation grid or DEM gives the height of their cells";
        });
        String how = corrections.collect(Collectors.joining(", and beyond that "));
        context.notices().add("Temperatures of " + series.name() + " are " + how + ".");
    }

    /** Heights coarser than the temperatures would count the relief between them twice. */
    private static Heights own(@Nullable BandSeries elevation, CellLocator temperatures) {
        if (elevation == null) {
            return Heights.UNKNOWN;
        }
        CellLocator locator = new CellLocator(elevation.raster().grid());
        return locator.cellM() < 1.5 * temperatures.cellM() ? new SeriesHeights(elevation, locator) : Heights.UNKNOWN;
    }

    private static Height height(SampledGridReader.Cell cell, Heights own, Heights dem) {
        Place centre = cell.centre().orElse(null);
        if (centre == null) {
            return new Height(Reference.NONE, 0);
        }
        Envelope box = cell.locator().box(centre, cell.side());
        OptionalDouble metres = own.meanM(box);
        if (metres.isPresent()) {
            return new Height(Reference.OWN, metres.getAsDouble());
        }
        metres = dem.meanM(box);
        if (metres.isPresent()) {
            return new Height(Reference.DEM, metres.getAsDouble());
        }
        if (cell.side() * cell.locator().cellM() < COARSE_M) {
            return new Height(Reference.NONE, 0);
        }
        return new Height(
                Reference.BUILTIN,
                IntStream.range(0, 9)
                        .mapToDouble(i -> BuiltinClimate.groundAltitudeM(new Place(
                                box.getMinY() + box.getHeight() * (2 * (i / 3) + 1) / 6,
                                Math.IEEEremainder(box.getMinX() + box.getWidth() * (2 * (i % 3) + 1) / 6, 360))))
                        .average()
                        .orElseThrow());
    }

    double cellM() {
        return sampled.cellM();
    }

    @Nullable
    Monthly at(Place place) {
        double[] values = sampled.at(place);
        if (values == null) {
            return null;
        }
        // The height is 0 in cells where it is unknown, so it fades with the share that is known.
        double known = values[values.length - 1];
        double warmingC = place.altitudeM().isPresent()
                ? assumptions.warmingC(
                        values[values.length - 2], known * place.altitudeM().getAsDouble())
                : 0;
        double[] months = celsius(place, values, scale);
        for (int month = 0; month < months.length; month++) {
            if (months[month] < MIN_C || months[month] > MAX_C) {
                return null;
            }
            months[month] += warmingC;
        }
        return Monthly.of(months);
    }

    private double[] celsius(Place place, double[] values, Scale from) {
        if (series.annual()) {
            return seasons.temperatureC(place, values[0] * from.factor + from.offsetC);
        }
        double[] months = new double[Almanac.MONTHS];
        Arrays.setAll(months, month -> values[month] * from.factor + from.offsetC);
        return months;
    }

    private Scale scale(Notices notices) {
        BuiltinClimate builtin = new BuiltinClimate(assumptions);
        ToDoubleFunction<Scale> offC = each -> sampled.quantile(0.5, probe -> offC(probe, each, builtin));
        String spelt = series.unit().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        // A stated unit is often that of the values before or after unpacking, so it too must fit.
        Optional<Scale> stated = Arrays.stream(Scale.values())
                .filter(each -> spelt.matches(each.spelling) && offC.applyAsDouble(each) < 30)
                .findFirst();
        Scale chosen = stated.orElseGet(() -> {
            Scale nearest = Arrays.stream(Scale.values())
                    .min(Comparator.comparingDouble(offC))
                    .orElseThrow();
            double celsiusOff = offC.applyAsDouble(Scale.CELSIUS);
            double nearestOff = offC.applyAsDouble(nearest);
            // In high mountains the built-in climate can itself be 20 degrees off.
            if (celsiusOff < 10 || (celsiusOff < 25 && nearestOff > 4)) {
                return Scale.CELSIUS;
            }
            if (nearestOff < (nearest.offsetC < -200 ? 25 : 8)) {
                return nearest;
            }
            throw new BadInputException(
                    series.name()
                            + " does not hold air temperatures in any usual unit. Convert it to degrees Celsius, or take it out of the folder.");
        });
        String why = stated.isPresent() ? "as its metadata says" : "judging by the size of its values";
        notices.add(Text.format(
                "%s is read as %s air temperature in %s, %s.",
                series.name(), series.annual() ? "annual" : "monthly", chosen.words, why));
        return chosen;
    }

    private double offC(Probe probe, Scale candidate, BuiltinClimate builtin) {
        double[] months = celsius(probe.place(), probe.values(), candidate);
        Monthly expected = builtin.temperatureC(probe.place());
        return Monthly.each(month -> Math.abs(months[month] - expected.get(month)))
                .mean();
    }
}
