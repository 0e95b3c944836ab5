package org.tiltmap.layers.input.dem;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.BoundedCache;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.BareGround;
import org.tiltmap.core.terrain.HeightField;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.core.terrain.Terrain;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.input.online.DemExtent;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.layers.support.web.OnlinePaths;

/** What stands over and around a town's roofs: a digital surface model (DSM), with any trees and far terrain. */
public final class SurfaceModel implements HeightField, AutoCloseable {
    /** A facet needs three cells each way. In wider cells, those of most houses are missed. */
    public static final double MAX_CELL_M = 1.5;

    /** A DEM with wider cells is too coarse for the ground under a tree. */
    private static final double MAX_GROUND_CELL_M = 5;

    /** Higher than any tree. */
    private static final double MAX_CANOPY_M = 120;

    /** A crown that rises this far above the surface hides it. */
    private static final float HIDING_M = 0.5f;

    /** How far around the buildings an online DSM or canopy is downloaded. Farther buildings hide little. */
    private static final double ONLINE_MARGIN_M = 300;

    private static final int MANY_HEIGHTS = 5;
    private static final int SQUARE = 256;

    private interface Opener<T> {
        Dem open(T source, Scenario scenario, Notices notices);
    }

    private final Dem dsm;
    private final @Nullable Dem canopy;
    private final @Nullable Dem dem;
    private final @Nullable Terrain farTerrain;
    private final HeightField ground;
    private final Scenario scenario;
    private final BoundedCache<Window, float[]> withTrees = new BoundedCache<>(48L << 20, square -> 4L * square.length);

    /**
     * It closes all three.
     *
     * @param canopy the heights of trees above the ground
     * @param dem the terrain, which may reach far beyond the DSM
     */
    private SurfaceModel(Dem dsm, @Nullable Dem canopy, @Nullable Dem dem, Scenario scenario, Notices notices) {
        this.dsm = dsm;
        this.canopy = canopy;
        this.dem = dem;
        this.scenario = scenario;
        this.farTerrain = dem == null ? null : dem.terrain(scenario);
        double cellM = dsm.grid().cellSizeM();
        if (cellM > 1.01 * MAX_CELL_M) {
            throw new BadInputException(Message.of(Text.format(
                            "%s has cells of %.1f m, which are too coarse for roofs: a facet must be three cells wide. Give a surface model with cells of %s m or less, as made from lidar.",
                            dsm.name(), cellM, Text.number(MAX_CELL_M)))
                    .remedy("For land, use ", Setting.COMPARISON, "."));
        }
        Stream.of(canopy, dem).filter(Objects::nonNull).forEach(this::checkOverlap);
        reviewSteps(dsm, notices);
        HeightField estimated = new BareGround(dsm, cellM);
        boolean groundGiven = dem != null && dem.grid().cellSizeM() <= MAX_GROUND_CELL_M;
        this.ground =
                dem != null && groundGiven ? withGapsFilled(new HeightsOnGrid(dem, dsm.grid()), estimated) : estimated;
        if (canopy != null && !groundGiven) {
            notices.add(Message.of(
                            "The trees stand on ground that is estimated from the lowest cells of " + dsm.name() + ".")
                    .remedy(
                            "To give the ground, name a terrain model with cells of up to 5 m with ",
                            Setting.DEM,
                            "."));
        }
    }

    /**
     * The keys for reading a DEM apply to the DSM. Its unit also applies to the canopy, and so does its CRS if that has none.
     *
     * @param town in longitude and latitude. An online raster is downloaded around it
     */
    public static SurfaceModel open(
            Path dsm,
            @Nullable Path canopy,
            @Nullable Path dem,
            Envelope town,
            Scenario scenario,
            Downloads downloads) {
        String nearM = Text.number(Math.min(ONLINE_MARGIN_M, scenario.get(YieldKeys.DISTANCE)));
        Opener<Path> opener = (source, own, notices) -> OnlinePaths.isOnline(source)
                ? Dem.open(
                        source,
                        DemExtent.of(town),
                        source.equals(dem) ? own : own.with(YieldKeys.DISTANCE.name(), nearM),
                        downloads)
                : Dem.open(source, own, notices);
        return open(opener, dsm, canopy, dem, scenario, downloads.notices());
    }

    /** The same for a host's coverages. */
    public static SurfaceModel of(
            GridCoverage2D dsm,
            @Nullable GridCoverage2D canopy,
            @Nullable GridCoverage2D dem,
            Scenario scenario,
            Notices notices) {
        return open(Dem::of, dsm, canopy, dem, scenario, notices);
    }

    private static <T> SurfaceModel open(
            Opener<T> opener,
            T dsmSource,
            @Nullable T canopySource,
            @Nullable T demSource,
            Scenario scenario,
            Notices notices) {
        // Ground at 0 m is no sign of sea in these.
        Notices kept = new Notices(notice -> {
            if (!notice.refersTo(YieldKeys.SEA.term())) {
                notices.add(notice);
            }
        });
        Scenario ownCrs = scenario.with(YieldKeys.TERRAIN_CRS.name(), Key.NONE).with(YieldKeys.SEA.name(), Key.NONE);
        Dem dsm = opener.open(dsmSource, scenario, kept);
        Dem canopy = null;
        Dem dem = null;
        try {
            canopy = canopySource == null ? null : beside(dsm, opener, canopySource, ownCrs, kept);
            dem = demSource == null
                    ? null
                    : beside(dsm, opener, demSource, ownCrs.with(YieldKeys.Z_UNIT.name(), Key.NONE), kept);
            return new SurfaceModel(dsm, canopy, dem, scenario, notices);
        } catch (RuntimeException e) {
            Stream.of(dsm, canopy, dem).filter(Objects::nonNull).forEach(Dem::close);
            throw e;
        }
    }

    public Dem dsm() {
        return dsm;
    }

    public List<Path> canopyFiles() {
        return canopy == null ? List.of() : canopy.files();
    }

    public List<Path> demFiles() {
        return dem == null ? List.of() : dem.files();
    }

    /** The horizons of the DSM and the trees. */
    public Terrain terrain() {
        Grid grid = dsm.grid();
        double acrossM = Math.hypot(grid.width(), grid.height()) * grid.cellSizeM();
        return new Terrain(
                this, grid, scenario.get(YieldKeys.DIRECTIONS), Math.min(acrossM, scenario.get(YieldKeys.DISTANCE)));
    }

    /**
     * The horizon of the DEM, or an open one where there is none. The height is given above the ground, since the DEM and the
     * DSM may differ by metres.
     */
    public Horizon farHorizon(Place place, double aboveGroundM) {
        Window cell = dem == null
                ? null
                : dem.grid().cellAt(place.longitudeDeg(), place.latitudeDeg()).orElse(null);
        float groundM = dem == null || cell == null ? Float.NaN : dem.read(cell)[0];
        return farTerrain == null || cell == null || Float.isNaN(groundM)
                ? Horizon.OPEN
                : farTerrain.horizon(cell.column(), cell.row(), groundM + (float) aboveGroundM);
    }

    /** The higher of the DSM and the crowns, so that trees which are in both count once. */
    @Override
    public float[] read(Window window) {
        Dem trees = canopy;
        if (trees == null) {
            return dsm.read(window);
        }
        float[] heightsM = window.nodataArray();
        for (Window square : window.intersection(dsm.grid().extent()).squares(SQUARE)) {
            square.copy(withTrees.get(square, unused -> crowned(square, trees)), window, heightsM);
        }
        return heightsM;
    }

    /** Which cells of a window lie under a tree, given the DSM's own heights there. */
    public boolean[] underTrees(Window window, float[] dsmM) {
        boolean[] hidden = new boolean[dsmM.length];
        float[] topM = canopy == null ? dsmM : read(window);
        for (int cell = 0; cell < hidden.length; cell++) {
            hidden[cell] = topM[cell] > dsmM[cell] + HIDING_M;
        }
        return hidden;
    }

    @Override
    public void close() {
        Stream.of(dsm, canopy, dem).filter(Objects::nonNull).forEach(Dem::close);
    }

    private float[] crowned(Window square, Dem trees) {
        float[] heightsM = dsm.read(square);
        float[] treesM = new HeightsOnGrid(trees, dsm.grid()).read(square);
        float[] groundM = null;
        for (int cell = 0; cell < heightsM.length; cell++) {
            if (treesM[cell] > MAX_CANOPY_M) {
                throw new BadInputException(Text.format(
                        "%s holds %.0f m, which is higher than any tree. Give heights above the ground, not above the sea, and declare any nodata value with gdal_edit -a_nodata.",
                        trees.name(), treesM[cell]));
            }
            if (treesM[cell] > 0) {
                groundM = groundM == null ? ground.read(square) : groundM;
                heightsM[cell] =
                        groundM[cell] + treesM[cell] > heightsM[cell] ? groundM[cell] + treesM[cell] : heightsM[cell];
            }
        }
        return heightsM;
    }

    private void checkOverlap(Dem other) {
        Envelope town = dsm.grid().lonLatBox();
        Envelope covered = other.grid().lonLatBox();
        if (IntStream.of(-360, 0, 360)
                .noneMatch(turn -> covered.intersects(
                        new Envelope(town.getMinX() + turn, town.getMaxX() + turn, town.getMinY(), town.getMaxY())))) {
            throw new BadInputException(other.name() + " does not overlap " + dsm.name()
                    + ". Check that both cover the same place, and their CRSs.");
        }
    }

    private static HeightField withGapsFilled(HeightField given, HeightField estimated) {
        return window -> {
            float[] heightsM = given.read(window);
            float[] otherM = null;
            for (int cell = 0; cell < heightsM.length; cell++) {
                if (Float.isNaN(heightsM[cell])) {
                    otherM = otherM == null ? estimated.read(window) : otherM;
                    heightsM[cell] = otherM[cell];
                }
            }
            return heightsM;
        };
    }

    private static <T> Dem beside(Dem dsm, Opener<T> opener, T source, Scenario scenario, Notices notices) {
        try {
            return opener.open(source, scenario, notices);
        } catch (BadInputException e) {
            if (!e.message().refersTo(YieldKeys.TERRAIN_CRS.term())) {
                throw e;
            }
            Dem opened = opener.open(
                    source,
                    scenario.with(YieldKeys.TERRAIN_CRS.name(), dsm.grid().crs().toWKT()),
                    notices);
            notices.add(opened.name() + " has no usable CRS: taken as that of " + dsm.name() + ".");
            return opened;
        }
    }

    /** Heights in whole metres turn a pitched roof into flat steps. A few such heights are only level roofs. */
    private static void reviewSteps(Dem dsm, Notices notices) {
        float[] middle = dsm.read(new Window(dsm.grid().width() / 2, dsm.grid().height() / 2, 0, 0).grown(SQUARE / 2));
        Set<Float> heightsM = new HashSet<>();
        for (float heightM : middle) {
            if (!Float.isNaN(heightM) && heightsM.add(heightM) && heightM != Math.rint(heightM)) {
                return;
            }
        }
        if (heightsM.size() >= MANY_HEIGHTS) {
            notices.add(
                    dsm.name()
                            + " has heights in whole metres. Pitched roofs then look like flat steps, and their facets are wrong. Give the model with its decimals.");
        }
    }
}
