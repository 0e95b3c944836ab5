package org.tiltmap.layers.input.climate.grid;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.raster.RasterFormats;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.support.web.OnlinePaths;

/** A grid of the ground's albedo, for the year or by month, as fractions. */
public final class AlbedoGrid {
    private static final Pattern NAME = Pattern.compile("(?i)(?<![a-z])alb(edo)?(?![a-z])");
    private static final Pattern PER_CENT = Pattern.compile("(?i)%|per ?cent|pct");
    private static final Pattern FRACTION = Pattern.compile("(?i)[\\W01]*|.*(fraction|less|none|albedo|n/a).*");

    /** Retrievals over snow can lie a little above 1. No ground has as little as this in per cent. */
    private static final float MAX_FRACTION = 1.1f;

    private static final int GAP_SAMPLES_PER_SIDE = 128;

    private final SampledGrid sampled;

    private AlbedoGrid(BandSeries series, double otherwise, GridReadContext context) {
        ToFractions rule = new ToFractions(series, (float) otherwise);
        sampled = new SampledGridReader(series, new CellLocator(series.raster().grid()), 0, rule).readAny(context);
        context.notices()
                .add(series.name() + " is read as the ground's albedo" + (rule.perCentSeen ? ", in per cent." : "."));
        if (rule.monthMissing
                || context.extent().samples(GAP_SAMPLES_PER_SIDE).stream()
                        .anyMatch(place -> sampled.at(place) == null)) {
            context.notices()
                    .add(series.name() + " has no value for some places or months, which keep sky.albedo, "
                            + Text.number(otherwise) + ".");
        }
    }

    /** A file, or the files in a folder that may hold an albedo. A raster there must be named as one. */
    public static List<Path> files(Path source) {
        return Files.isDirectory(source)
                ? ClimateGrids.withoutCopies(ClimateGrids.grids(source).stream()
                        .filter(file -> !RasterFormats.mayHoldTiles(file)
                                || NAME.matcher(TextFile.nameOf(file)).find())
                        .toList())
                : List.of(source);
    }

    /** @param otherwise for a month without a value */
    public static AlbedoGrid open(Path source, ClimateExtent extent, double otherwise, Notices notices) {
        if (!Files.isDirectory(source) && !OnlinePaths.isAddress(source)) {
            TextFile.checkReadable(source);
        }
        ClimateGrids.checkNotGrib(source);
        GridReadContext context = new GridReadContext(extent, ClimateAssumptions.DEFAULT, notices);
        try (GridFiles files = new GridFiles(
                files(source).stream().filter(ClimateGrids::recognises).toList(), context)) {
            List<ClimateBand> bands = new ArrayList<>(files.variables().albedo());
            files.plainBands().stream()
                    .filter(band -> !ClimateVariable.WANTED.contains(band.quantity()))
                    .map(AlbedoGrid::asAlbedo)
                    .forEach(bands::add);
            BandSeries series = BandSeries.best(ClimateVariable.ALBEDO, bands)
                    .orElseThrow(
                            () -> new BadInputException(
                                    "sky.albedo_from: " + source
                                            + " holds no albedo, judging by its names and metadata. Give a raster of one band or twelve, or a NetCDF file with fal, ALBEDO or ALLSKY_SRF_ALB. In a folder, put albedo in the rasters' names."));
            return new AlbedoGrid(series, otherwise, context);
        }
    }

    private static ClimateBand asAlbedo(ClimateBand band) {
        int count = band.raster().bands();
        if (count > 1 && band.label().month() == MonthLabel.WHOLE_YEAR) {
            throw new BadInputException(band.raster().name() + " has " + count
                    + " bands. An albedo raster has one band for the year, or twelve from January to December.");
        }
        return band.as(ClimateVariable.ALBEDO);
    }

    /** Empty where the grid has no value. */
    public Optional<Monthly> at(Place place) {
        return Optional.ofNullable(sampled.at(place))
                .map(values -> Monthly.each(month -> Math.max(0, Math.min(1, values[values.length == 1 ? 0 : month]))));
    }

    public double cellM() {
        return sampled.cellM();
    }

    /** Without a stated per cent, the size of each cell's values gives its unit, and all cells must agree. */
    private static final class ToFractions implements SampledGridReader.Rule {
        boolean perCentSeen;
        boolean monthMissing;
        private boolean fractionSeen;
        private final String name;
        private final boolean statedPerCent;
        private final float otherwise;

        ToFractions(BandSeries series, float otherwise) {
            this.otherwise = otherwise;
            name = series.name();
            statedPerCent = PER_CENT.matcher(series.unit()).matches();
            if (!statedPerCent && !FRACTION.matcher(series.unit()).matches()) {
                throw new BadInputException(name + " is in " + InputLimits.excerpt(series.unit())
                        + ", which is no unit of albedo. Give fractions or per cent.");
            }
        }

        @Override
        public void apply(float[] values, SampledGridReader.Cell cell) {
            float highest = 0;
            for (float value : values) {
                highest = value > highest ? value : highest;
            }
            boolean perCent = statedPerCent || highest > MAX_FRACTION;
            perCentSeen |= perCent;
            fractionSeen |= !perCent;
            if (highest > 100 * MAX_FRACTION || (perCentSeen && fractionSeen)) {
                throw new BadInputException(name + " holds " + Text.number(highest)
                        + (fractionSeen ? ", and both fractions and larger values" : "")
                        + ". Give an albedo of 0 to 1, or in per cent, and declare the file's scale and nodata value.");
            }
            for (int month = 0; month < values.length; month++) {
                monthMissing |= Float.isNaN(values[month]);
                values[month] = Float.isNaN(values[month]) ? otherwise : values[month] / (perCent ? 100 : 1);
            }
        }
    }
}
