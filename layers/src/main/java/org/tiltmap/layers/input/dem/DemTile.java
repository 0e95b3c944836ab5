package org.tiltmap.layers.input.dem;

import java.util.Optional;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.OneTimeNotice;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.RasterSource;

/** One raster of heights, in metres and checked for being heights at all. */
final class DemTile {
    /** Lower than the polders, and than the noise along a coast. */
    private static final double LOW_M = -20;
    /** So many cells in a row at exactly 0 m are water. */
    private static final int CALM_CELLS = 50;
    /** Void markers that could also be heights in some unit. */
    private static final double[] HIGH_VOIDS = {9999, 32767, 65535, 99_999, 999_999, 0x1p31, 0x1p32};

    private final RasterSource raster;
    private final double metresPerUnit;
    private final double seaM;
    private final double[] undeclaredVoids;
    private final OneTimeNotice marked;
    private final OneTimeNotice deep;
    private final OneTimeNotice sea;

    /** @param source what notices call it; the tiles of a folder share one, so that each guess is told once */
    DemTile(RasterSource raster, String source, Optional<String> statedUnit, Scenario scenario, Notices notices) {
        if (raster.bands() >= 3) {
            throw new BadInputException(
                    raster.name() + " has " + raster.bands()
                            + " bands, so it is a picture or a stack rather than a DEM. Give a raster of heights, or extract their band with gdal_translate -b.");
        }
        if (raster.bands() == 2) {
            notices.add(source + " has two bands: the first is taken as the heights.");
        }
        if (raster instanceof RasterFile file && file.holdsBytes()) {
            notices.add(source + " holds only whole numbers up to 255, as a shaded relief or a map of classes does."
                    + " They are taken as heights; if they are not, give the DEM that it was made from.");
        }
        this.raster = raster;
        this.metresPerUnit = HeightUnits.metresPerUnit(source, raster.grid().crs(), statedUnit, scenario, notices);
        this.seaM = scenario.get(YieldKeys.SEA).orElse(Double.NaN);
        this.undeclaredVoids = raster instanceof RasterFile file ? file.undeclaredNodata() : new double[0];
        this.marked = new OneTimeNotice(
                notices,
                source
                        + " holds a usual mark for voids, such as -9999 or 32767, that it does not declare. Those cells get nodata.");
        this.deep = new OneTimeNotice(
                notices,
                source
                        + " has heights below -500 m, lower than any land. They are taken as sea floor or unmarked voids, and get nodata.");
        this.sea = new OneTimeNotice(
                notices,
                Message.of(source + " has ground below sea level or level at 0 m, which is mapped as land.")
                        .remedy("If it is sea, use ", YieldKeys.SEA.term("0"), "."));
    }

    RasterSource raster() {
        return raster;
    }

    float[] readM(Window window) {
        float[] heights = raster.read(0, window);
        int calm = 0;
        for (int i = 0; i < heights.length; i++) {
            float metres = (float) (heights[i] * metresPerUnit);
            calm = metres == 0 ? calm + 1 : 0;
            if (metres < Place.LOWEST_LAND_M) {
                deep.tell();
                metres = Float.NaN;
            } else if (isAmong(undeclaredVoids, heights[i])
                    || (metres > Place.HIGHEST_LAND_M && isAmong(HIGH_VOIDS, heights[i]))) {
                marked.tell();
                metres = Float.NaN;
            } else if (metres > Place.HIGHEST_LAND_M) {
                throw tooHigh(heights[i], window.column() + i % window.width(), window.row() + i / window.width());
            } else if (metres <= seaM) {
                metres = Float.NaN;
            } else if ((metres < LOW_M || calm == CALM_CELLS) && Double.isNaN(seaM)) {
                sea.tell();
            }
            heights[i] = metres;
        }
        return heights;
    }

    private static boolean isAmong(double[] markers, float value) {
        for (double marker : markers) {
            if (value == marker) {
                return true;
            }
        }
        return false;
    }

    private BadInputException tooHigh(float value, int column, int row) {
        return new BadInputException(Message.of(Text.format(
                        "%s holds the height %.0f in row %d, column %d, and %.0f m is higher than any land. If that value marks nodata, declare it with gdal_edit -a_nodata.",
                        raster.name(), value, row + 1, column + 1, value * metresPerUnit))
                .remedy("If the heights are in feet, use ", YieldKeys.Z_UNIT.term("ft"), "."));
    }
}
