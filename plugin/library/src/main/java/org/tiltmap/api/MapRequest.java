package org.tiltmap.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.input.exclusion.Exclusion;
import org.tiltmap.layers.input.online.WorldCover;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.files.OutputTarget;

/** Where a map is written, and what it covers. It never changes: each {@code with} method returns a new one. */
public final class MapRequest {
    private final Path folder;
    private final SitingFiles siting;
    private final @Nullable String cellSize;
    private final @Nullable String bbox;
    private final boolean overwrite;
    private final DoubleConsumer progress;

    private MapRequest(
            Path folder,
            SitingFiles siting,
            @Nullable String cellSize,
            @Nullable String bbox,
            boolean overwrite,
            DoubleConsumer progress) {
        this.folder = folder;
        this.siting = siting;
        this.cellSize = cellSize;
        this.bbox = bbox;
        this.overwrite = overwrite;
        this.progress = progress;
    }

    /**
     * {@return a map of the whole DEM}
     *
     * @param folder for the layers; an earlier map there is replaced once the new one is complete
     */
    public static MapRequest into(Path folder) {
        return new MapRequest(folder, SitingFiles.NONE, null, null, false, share -> {});
    }

    /**
     * {@return the same map, limited to regions, with their ranking and a report}
     *
     * @param polygons a shapefile, GeoPackage, GeoJSON or KML file
     */
    public MapRequest withRegions(Path polygons) {
        return with(new SitingFiles(polygons, null, siting.table(), siting.exclusions()).withArea(siting.area()));
    }

    /**
     * {@return the same map, limited to a country or province} Its provinces are the regions, and any regions that are
     * given are cut to it. Without a DEM or a cell size, a size is chosen.
     *
     * @param name a name or an ISO code, such as {@code Kenya}, {@code KE} or {@code Spain/Andalusia}
     */
    public MapRequest withArea(String name) {
        return with(siting.withArea(Objects.requireNonNull(name)));
    }

    /**
     * {@return the same map, with one more exclusion: land on which no plant may be built}
     *
     * @param file shapes, or a raster whose values other than 0 exclude
     * @param bufferM the distance to keep from them
     */
    public MapRequest withExclusion(Path file, double bufferM) {
        return withExclusion(() ->
                new Exclusion(file.toAbsolutePath(), List.of(), Exclusion.checkedBuffer(bufferM, file.toString())));
    }

    private MapRequest withExclusion(Supplier<Exclusion> exclusion) {
        List<String> all = new ArrayList<>(siting.exclusions());
        all.add(InvalidInputException.guard(() -> exclusion.get().text()));
        return with(new SitingFiles(siting.regions(), null, siting.table(), all).withArea(siting.area()));
    }

    /**
     * {@return the same map, without the land of some classes of ESA WorldCover, which is downloaded and kept in a
     * cache}
     *
     * @param bufferM the distance to keep from them
     * @param classes such as {@code cropland} or {@code default}; none for forest, built-up, snow, water and wetland
     */
    public MapRequest withWorldCover(double bufferM, String... classes) {
        return withExclusion(() -> new Exclusion(
                Path.of("worldcover"),
                WorldCover.classes(List.of(classes)),
                Exclusion.checkedBuffer(bufferM, "worldcover")));
    }

    /**
     * {@return the same map in cells of a size, for level ground or for an online DEM}
     *
     * @param size such as {@code 250m}, {@code 5km} or {@code 0.05deg}
     */
    public MapRequest withCellSize(String size) {
        return new MapRequest(folder, siting, size, bbox, overwrite, progress);
    }

    /**
     * {@return the same map, cut to a box in degrees or in the DEM's coordinates} Terrain outside still casts
     * shadows. A box in degrees needs no DEM or regions.
     *
     * @param west the minimum x
     * @param south the minimum y
     * @param east the maximum x
     * @param north the maximum y
     */
    public MapRequest withBox(double west, double south, double east, double north) {
        String box =
                DoubleStream.of(west, south, east, north).mapToObj(Text::number).collect(Collectors.joining(","));
        return new MapRequest(folder, siting, cellSize, box, overwrite, progress);
    }

    /** {@return the same map, allowed to replace files in its folder that no earlier run wrote, or that were edited} */
    public MapRequest withOverwrite() {
        return new MapRequest(folder, siting, cellSize, bbox, true, progress);
    }

    /**
     * {@return the same map, with a listener for its progress}
     *
     * @param listener receives 0 to 1 for the yields, and again for any comparison or long climate series; what it throws stops the map
     */
    public MapRequest withProgress(DoubleConsumer listener) {
        return new MapRequest(folder, siting, cellSize, bbox, overwrite, listener);
    }

    MapSpec spec(Setup setup) {
        return new MapSpec(setup.dem, cellSize, bbox, setup.climate, setup.layers, siting);
    }

    RunContext context(Workers workers, Notices notices) {
        return new RunContext(
                workers, stage -> (done, total) -> progress.accept((double) done / Math.max(1, total)), notices);
    }

    OutputTarget target() {
        return new OutputTarget(folder, overwrite);
    }

    private MapRequest with(SitingFiles other) {
        return new MapRequest(folder, other, cellSize, bbox, overwrite, progress);
    }
}
