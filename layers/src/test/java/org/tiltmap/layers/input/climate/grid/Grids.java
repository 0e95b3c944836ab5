package org.tiltmap.layers.input.climate.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.GeoKeys;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.Heights;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;
import org.tiltmap.testing.Outside;

/** Writes small climate rasters and opens them. */
final class Grids {
    /** A value for a band at a cell's centre. */
    interface Values {
        double at(int band, double latitudeDeg, double longitudeDeg);
    }

    private Grids() {}

    static Path write(Path file, Envelope box, double cellDeg, int bands, String unit, Values values) {
        Grid grid = new Grid(
                (int) Math.round(box.getWidth() / cellDeg),
                (int) Math.round(box.getHeight() / cellDeg),
                new AffineTransform(cellDeg, 0, 0, -cellDeg, box.getMinX(), box.getMaxY()),
                DefaultGeographicCRS.WGS84);
        try (GeoTiffOutput out =
                new GeoTiffOutput(file, grid, GeoKeys.of(grid.crs()), Collections.nCopies(bands, ""), unit)) {
            for (int band = 0; band < bands; band++) {
                for (Window square : grid.extent().squares(GeoTiffOutput.TILE)) {
                    Window tile = square.intersection(grid.extent());
                    float[] cells = new float[tile.cells()];
                    for (int i = 0; i < cells.length; i++) {
                        cells[i] = (float) values.at(
                                band,
                                box.getMaxY() - (tile.row() + i / tile.width() + 0.5) * cellDeg,
                                box.getMinX() + (tile.column() + i % tile.width() + 0.5) * cellDeg);
                    }
                    out.write(band, tile, GeoTiffOutput.encode(tile, cells));
                }
            }
            out.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    static double top(double latitudeDeg, int month) {
        return Almanac.extraterrestrialKwhM2Day(latitudeDeg, month);
    }

    static ClimateSource map(Path source, Envelope box, Notices notices) {
        return ClimateGrids.open(
                source, ClimateExtent.ofMap(box, Heights.UNKNOWN), ClimateAssumptions.DEFAULT, notices);
    }

    static MonthlyClimate site(Path source, Place place, Notices notices) {
        return at(
                ClimateGrids.open(
                        source,
                        ClimateExtent.ofSites(List.of(place), Heights.UNKNOWN),
                        ClimateAssumptions.DEFAULT,
                        notices),
                place);
    }

    static MonthlyClimate at(ClimateSource source, Place place) {
        return (MonthlyClimate) source.at(place).orElseThrow();
    }

    /** The bands of the cell that holds a place, as GDAL reads them. */
    static double[] gdal(Object file, Place place) {
        return Arrays.stream(Outside.run(
                                "gdallocationinfo",
                                "-valonly",
                                "-wgs84",
                                file,
                                place.longitudeDeg(),
                                place.latitudeDeg())
                        .split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static void assertMonths(Monthly actual, IntToDoubleFunction expected, double tolerance) {
        for (int month = 0; month < 12; month++) {
            assertThat(actual.get(month))
                    .as("month %d", month + 1)
                    .isCloseTo(expected.applyAsDouble(month), within(tolerance));
        }
    }
}
