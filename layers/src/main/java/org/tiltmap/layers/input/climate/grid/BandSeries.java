package org.tiltmap.layers.input.climate.grid;

import java.awt.geom.Point2D;
import java.time.Month;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.referencing.CRS;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.RasterSource;

/**
 * The bands that give one quantity on one grid.
 *
 * @param periods one for the year or twelve for the months, each with the bands of all its years
 */
record BandSeries(ClimateVariable quantity, String name, List<List<ClimateBand>> periods) {
    /** Nodata values that files use without declaring them. */
    private static final float LOW_NODATA = -999;

    private static final float HIGH_NODATA = 65_535;

    /** One series for each available quantity. Monthly series are preferred to annual ones, then the first found. */
    static Map<ClimateVariable, BandSeries> choose(String source, List<ClimateBand> offered, Notices notices) {
        List<ClimateBand> bands = offered;
        if (offered.stream().allMatch(band -> band.quantity() == ClimateVariable.UNKNOWN)
                && bySeries(offered).size() == 1) {
            notices.add("Nothing in the name or metadata of " + source
                    + " says what it holds, so it is taken as global horizontal irradiation.");
            bands = offered.stream().map(band -> band.as(ClimateVariable.GHI)).toList();
        }
        Map<ClimateVariable, BandSeries> chosen = new EnumMap<>(ClimateVariable.class);
        for (ClimateVariable quantity : EnumSet.range(ClimateVariable.DHI, ClimateVariable.HEIGHT)) {
            List<List<ClimateBand>> candidates = bySeries(
                    bands.stream().filter(band -> band.quantity() == quantity).toList());
            candidates.stream()
                    .max(Comparator.comparingLong(BandSeries::rank))
                    .ifPresent(best -> chosen.put(quantity, of(quantity, best)));
        }
        if (!chosen.containsKey(ClimateVariable.GHI)
                && (chosen.containsKey(ClimateVariable.DHI) || !chosen.containsKey(ClimateVariable.TEMPERATURE))) {
            throw new BadInputException(source
                    + " holds no global horizontal irradiation, judging by its names and metadata. Tilted, direct or"
                    + " diffuse irradiation and PV output (GTI, DNI, DIF, PVOUT) cannot replace it. Give a grid named"
                    + " GHI, srad, rsds or ALLSKY_SFC_SW_DWN, or the folder that holds it.");
        }
        Set<String> unused =
                bands.stream().map(band -> band.raster().name()).collect(Collectors.toCollection(LinkedHashSet::new));
        for (BandSeries series : chosen.values()) {
            series.periods.forEach(
                    period -> period.forEach(band -> unused.remove(band.raster().name())));
        }
        reportUnused(List.copyOf(unused), notices);
        return chosen;
    }

    static void reportUnused(List<String> names, Notices notices) {
        if (!names.isEmpty()) {
            notices.add("Not used as climate: " + String.join(", ", names.subList(0, Math.min(4, names.size())))
                    + (names.size() > 4 ? " and " + (names.size() - 4) + " more." : "."));
        }
    }

    private static List<List<ClimateBand>> bySeries(List<ClimateBand> bands) {
        return List.copyOf(bands.stream()
                .collect(Collectors.groupingBy(
                        band -> band.label().series() + (band.label().month() < 0),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    /** A single month ranks below a year, and a year below twelve months. */
    private static long rank(List<ClimateBand> bands) {
        return bands.get(0).label().month() < 0
                ? Almanac.MONTHS - 1
                : bands.stream().map(band -> band.label().month()).distinct().count() * 2 - Almanac.MONTHS;
    }

    private static BandSeries of(ClimateVariable quantity, List<ClimateBand> bands) {
        ClimateBand first = bands.get(0);
        long files = bands.stream().map(band -> band.raster().name()).distinct().count();
        String name = first.raster().name() + (files > 1 ? " and " + (files - 1) + " like it" : "");
        for (ClimateBand band : bands) {
            if (!sameCells(first.raster().grid(), band.raster().grid())
                    || !(band.unit().isBlank() || band.unit().equals(first.unit()))) {
                throw new BadInputException(
                        band.raster().name() + " differs from " + first.raster().name()
                                + " in its grid or its unit. Give all months in one unit and on one grid, for example with gdalwarp.");
            }
        }
        if (first.label().month() == MonthLabel.WHOLE_YEAR || quantity == ClimateVariable.HEIGHT) {
            return new BandSeries(quantity, name, List.of(bands));
        }
        List<List<ClimateBand>> months = IntStream.range(0, Almanac.MONTHS)
                .mapToObj(month -> bands.stream()
                        .filter(band -> band.label().month() == month)
                        .toList())
                .toList();
        List<String> missing = IntStream.range(0, Almanac.MONTHS)
                .filter(month -> months.get(month).isEmpty())
                .mapToObj(month -> Text.capitalised(Text.word(Month.of(month + 1))))
                .toList();
        if (!missing.isEmpty()) {
            throw new BadInputException(
                    name + " has no " + quantity.noun() + " for " + String.join(", ", missing)
                            + ". Give all twelve months, as bands or in one folder, or one grid for the year with no month in its name.");
        }
        return new BandSeries(quantity, name, months);
    }

    private static boolean sameCells(Grid a, Grid b) {
        Point2D corner = new Point2D.Double(a.width(), a.height());
        Point2D origin = new Point2D.Double();
        double tolerance = 0.01 * Math.sqrt(Math.abs(a.cellToWorld().getDeterminant()));
        return a.extent().equals(b.extent())
                && CRS.equalsIgnoreMetadata(a.crs(), b.crs())
                && Stream.of(origin, corner)
                        .allMatch(at -> a.cellToWorld()
                                        .transform(at, null)
                                        .distance(b.cellToWorld().transform(at, null))
                                < tolerance);
    }

    RasterSource raster() {
        return periods.get(0).get(0).raster();
    }

    String unit() {
        return periods.get(0).get(0).unit().strip();
    }

    boolean annual() {
        return periods.size() == 1;
    }

    /** Each cell's mean over the years in which it has a value. */
    float[] read(int period, Window window) {
        float[] sums = new float[window.cells()];
        float[] counts = new float[sums.length];
        for (ClimateBand band : periods.get(period)) {
            float[] values = band.raster().read(band.index(), window);
            for (int i = 0; i < values.length; i++) {
                if (known(values[i])) {
                    sums[i] += values[i];
                    counts[i]++;
                }
            }
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] /= counts[i];
        }
        return sums;
    }

    private boolean known(float value) {
        return switch (quantity) {
            // Models give slightly negative irradiation in polar night, but an annual value is always positive.
            case GHI, DHI -> value != HIGH_NODATA && value > (annual() ? 0 : -1);
            case WIND -> value != HIGH_NODATA && value >= 0;
            default -> value != HIGH_NODATA && value > LOW_NODATA && value != -99.9f && value != -99;
        };
    }
}
