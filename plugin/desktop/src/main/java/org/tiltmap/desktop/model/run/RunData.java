package org.tiltmap.desktop.model.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.format.raster.GeoKeys;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.Thinning;
import org.tiltmap.layers.format.raster.tiff.LayerRaster;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.store.StoredLayers;
import org.tiltmap.layers.store.StoredRun;

/**
 * A finished run, opened for viewing. Opening reads only run.json and the layers' indexes; the CRS, the regions
 * and the run's inputs are read on first use. Safe to use from several threads.
 */
public final class RunData implements AutoCloseable {
    private record Placement(Grid grid, GeoKeys keys) {}

    private final StoredRun run;
    private final List<InputFile> opened;
    private final Notices notices;
    private final @Nullable RunData comparedMap;
    private final Map<Layer, CellValues> layerValues = new LinkedHashMap<>();
    private final Map<Layer, Path> paths = new HashMap<>();
    private final List<LayerRaster> files = new ArrayList<>();
    private final Layer first;
    private final Window valueBounds;
    private final Lazy<Placement> placement = new Lazy<>(this::place);
    private final Lazy<Optional<StoredRegions>> regions = new Lazy<>(() -> StoredRegions.read(this));
    private final RunInputs inputs;

    private RunData(StoredRun run, @Nullable Path movedDem, TilePyramid.Budget budget, Notices notices) {
        this.run = run;
        this.opened =
                InputFile.hashed(InputFile.Role.MODEL, List.of(run.folder().resolve("run.json")));
        this.notices = notices;
        this.comparedMap = comparedMap(run, movedDem, budget, notices);
        try {
            this.first = openLayers(budget);
            this.valueBounds = cellsWithValues(values(first), extent());
        } catch (RuntimeException e) {
            files.forEach(LayerRaster::close);
            if (comparedMap != null) {
                comparedMap.close();
            }
            throw e;
        }
        if (comparedMap != null && comparedMap.extent().equals(extent())) {
            comparedMap.layerValues.forEach((layer, field) -> {
                if (!layer.isSiting() && layer.fromYields().isEmpty()) {
                    layerValues.putIfAbsent(layer, field);
                    paths.putIfAbsent(layer, comparedMap.file(layer));
                }
            });
        }
        this.inputs = comparedMap == null ? new RunInputs(this, movedDem) : comparedMap.inputs;
    }

    /**
     * @param movedDem where the run's DEM now is, or null
     * @param notices receives, now and later, the reasons why a part of the run cannot be shown
     */
    public static RunData open(Path folder, @Nullable Path movedDem, Notices notices) {
        return new RunData(
                StoredRun.read(folder.toAbsolutePath().normalize()), movedDem, new TilePyramid.Budget(6), notices);
    }

    public StoredRun run() {
        return run;
    }

    /** The run that holds the yields: this one, or the map that it compared. */
    public StoredRun yieldRun() {
        return comparedMap == null ? run : comparedMap.run;
    }

    public Notices notices() {
        return notices;
    }

    /** Includes the layers that a comparison takes from its map. */
    public List<Layer> layers() {
        return List.copyOf(layerValues.keySet());
    }

    /** The layer to show first. */
    public Layer firstLayer() {
        return comparedMap == null && layerValues.containsKey(Catalogue.YIELD) ? Catalogue.YIELD : first;
    }

    /** For a layer with several bands, their mean. */
    public CellValues values(Layer layer) {
        return Objects.requireNonNull(layerValues.get(layer), layer.name());
    }

    public Path file(Layer layer) {
        return Objects.requireNonNull(paths.get(layer), layer.name());
    }

    public Window extent() {
        return files.get(0).extent();
    }

    /** The approximate bounds of the cells that have values. */
    public Window valueBounds() {
        return valueBounds;
    }

    /** See {@link LayerRaster#cellAspect}. */
    public double cellAspect() {
        return files.get(0).cellAspect();
    }

    /** May wait for the EPSG database. */
    public Grid grid() {
        return placement.get().grid();
    }

    public GeoKeys geoKeys() {
        return placement.get().keys();
    }

    public Optional<StoredRegions> regions() {
        return regions.get();
    }

    public RunInputs inputs() {
        return inputs;
    }

    /** Whether regions, exclusions or local prices went into the run. */
    public boolean compares() {
        return run.layers().contains(Catalogue.SUITABLE);
    }

    /** The files of the run's comparison. For an older run that did not record them, they come from its inputs. */
    public SitingFiles siting() {
        MapSpec spec = run.origin().spec();
        if (spec != null) {
            return spec.siting();
        }
        Path file = run.inputs().stream()
                .filter(input -> input.role() == InputFile.Role.REGIONS)
                .map(InputFile::path)
                .findFirst()
                .orElse(null);
        return new SitingFiles(file, null, TableOptions.DEFAULT, run.origin().exclusions());
    }

    /** The spec that repeats the map, with the DEM's current path. Empty if run.json records none. */
    public Optional<MapSpec> spec() {
        return Optional.ofNullable(yieldRun().origin().spec())
                .map(spec -> new MapSpec(
                        inputs.demPath(), spec.cellSize(), spec.bbox(), spec.climate(), spec.layers(), siting()));
    }

    /** Call this before reopening the run's files, since a later run may have replaced them. */
    public void rejectIfReplaced() {
        if (!opened.stream().allMatch(InputFile::isUnchanged)) {
            throw new BadInputException(
                    run.folder() + " has been replaced or moved since it was opened. Open it again.");
        }
        if (comparedMap != null) {
            comparedMap.rejectIfReplaced();
        }
    }

    @Override
    public void close() {
        files.forEach(LayerRaster::close);
        if (comparedMap == null) {
            inputs.close();
        } else {
            comparedMap.close();
        }
    }

    /** Opens all layers at once, so that a later run into the same folder cannot mix its layers with these. */
    private Layer openLayers(TilePyramid.Budget budget) {
        List<Layer> layers = new ArrayList<>(run.layers());
        layers.sort(Comparator.comparing(
                layer -> !List.of(Catalogue.YIELD, Catalogue.NPV).contains(layer)));
        if (layers.isEmpty()) {
            throw new BadInputException(run.folder() + " lists no layers. Run the map again.");
        }
        for (Layer layer : layers) {
            Path path = run.raster(layer);
            try {
                LayerRaster file = StoredLayers.openForViewing(path);
                files.add(file);
                if (!file.extent().equals(extent())) {
                    throw new BadInputException(
                            path + " is no longer on the grid of the other layers. Run the map again.");
                }
                CellValues means = (step, window) -> mean(file, step, window);
                layerValues.put(layer, new TilePyramid(extent(), file::stores, means, budget));
                paths.put(layer, path);
            } catch (BadInputException e) {
                if (layerValues.isEmpty()) {
                    throw e;
                }
                notices.add(e.withContext("The layer " + layer.name() + " is left out. ")
                        .message());
            }
        }
        return layers.get(0);
    }

    private static float[] mean(LayerRaster file, int step, Window window) {
        float[] mean = file.read(0, step, window);
        for (int band = 1; band < file.bands(); band++) {
            float[] next = file.read(band, step, window);
            for (int cell = 0; cell < mean.length; cell++) {
                mean[cell] += (next[cell] - mean[cell]) / (band + 1);
            }
        }
        return mean;
    }

    /** Searches at a coarse step first, and at finer steps only while it finds no value. */
    private static Window cellsWithValues(CellValues field, Window extent) {
        for (int step = TilePyramid.stepFor(extent, 512); step >= 1; step /= 2) {
            Envelope box = new Envelope();
            for (Window tile : Thinning.of(extent, step).squares(TilePyramid.TILE)) {
                float[] values = field.read(step, tile);
                for (int cell = 0; cell < values.length; cell++) {
                    if (!Float.isNaN(values[cell])) {
                        box.expandToInclude(
                                tile.column() + cell % TilePyramid.TILE, tile.row() + cell / TilePyramid.TILE);
                    }
                }
            }
            if (!box.isNull()) {
                box.expandBy(1);
                Window cells = Window.enclosing(
                        box.getMinX() * step + 1, box.getMinY() * step + 1, box.getMaxX() * step, box.getMaxY() * step);
                return cells.intersection(extent);
            }
        }
        return extent;
    }

    private Placement place() {
        try (RasterFile file = StoredLayers.open(file(first))) {
            return new Placement(file.grid(), file.geoKeys());
        }
    }

    private static @Nullable RunData comparedMap(
            StoredRun run, @Nullable Path movedDem, TilePyramid.Budget budget, Notices notices) {
        Path folder = run.origin().compared();
        if (folder == null) {
            return null;
        }
        // Folders that were moved together are still side by side.
        for (Path place :
                List.of(folder, run.folder().resolveSibling(folder.normalize().getFileName()))) {
            Optional<StoredRun> map = readable(place.normalize())
                    .filter(found -> found.origin().compared() == null && sameYieldInputs(run, found));
            if (map.isPresent()) {
                return new RunData(map.get(), movedDem, budget, notices);
            }
        }
        notices.add("The map that this comparison read is gone from " + folder
                + ", or has been replaced. Its yields and angles cannot be shown, and prices cannot be changed.");
        return null;
    }

    private static Optional<StoredRun> readable(Path folder) {
        try {
            return Optional.of(StoredRun.read(folder));
        } catch (BadInputException notThere) {
            return Optional.empty();
        }
    }

    private static boolean sameYieldInputs(StoredRun comparison, StoredRun map) {
        return comparison.scenario().differences(map.scenario()).stream().noneMatch(Key::changesYields)
                && comparison.origin().column() == map.origin().column()
                && comparison.origin().row() == map.origin().row()
                && Objects.equals(comparison.origin().climate(), map.origin().climate())
                && yieldInputHashes(comparison).equals(yieldInputHashes(map));
    }

    private static List<String> yieldInputHashes(StoredRun run) {
        return run.asSource().inputs().stream().map(InputFile::sha256).toList();
    }
}
