package org.tiltmap.layers.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.siting.Score;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.compute.map.MapTiles;
import org.tiltmap.layers.compute.siting.SitingResult;
import org.tiltmap.layers.compute.siting.SitingScheduler;
import org.tiltmap.layers.compute.siting.SitingWork;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;
import org.tiltmap.layers.spi.ClusterTask;
import org.tiltmap.layers.spi.TileJobSpec;
import org.tiltmap.layers.store.BlockSize;
import org.tiltmap.layers.store.BlockStore;
import org.tiltmap.layers.store.LayerFiles;
import org.tiltmap.layers.store.LayerPreviews;
import org.tiltmap.layers.store.LayerSet;
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.store.TileStore;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.RunStage;
import org.tiltmap.layers.support.files.Staging;

/** Writes the layers of a run: as GeoTIFFs or in blocks, from this machine's threads or from a cluster. */
final class LayerWriter implements AutoCloseable {
    private final Staging staging;
    private final RunKind kind;
    private final String currency;
    private final RunContext context;
    private final @Nullable TileStore store;
    private final @Nullable BlockSize blocks;
    private final @Nullable ClusterJob cluster;
    /** Where each layer that has been written can be read. */
    private final Map<Layer, Path> rasters = new LinkedHashMap<>();

    /** For GeoTIFFs, on this machine. */
    LayerWriter(Staging staging, RunKind kind, Scenario scenario, RunContext context) {
        this(staging, kind, scenario, context, MapEngine.LOCAL, null);
    }

    /** @param job needed for all but a comparison that is written here as GeoTIFFs */
    LayerWriter(
            Staging staging,
            RunKind kind,
            Scenario scenario,
            RunContext context,
            MapEngine engine,
            @Nullable TileJobSpec job) {
        this.staging = staging;
        this.kind = kind;
        this.currency = scenario.get(MoneyKeys.CURRENCY);
        this.context = context;
        this.store = job == null ? null : job.store();
        this.blocks = engine.blocks();
        this.cluster = engine.cluster() == null || job == null ? null : new ClusterJob(engine.cluster(), job, context);
    }

    /** Writes a map's layers. Each tile or block comes from an interrupted run, or else is computed. */
    List<LayerSummary> map(MapTiles map, LayerSet set) throws IOException {
        LayerPreviews previews = new LayerPreviews(set, staging, kind);
        List<SitingResult.Picture> pictures =
                blocks == null ? mapInTiles(map, set) : mapInBlocks(map, new BlockStore(store().folder(), set, blocks));
        return previews.write(pictures, currency, context.workers(), context.notices());
    }

    /** Where a layer of the map can be read, before the commit. */
    Path raster(Layer layer) {
        return Objects.requireNonNull(rasters.get(layer));
    }

    SitingScheduler scheduler(SitingWork work) {
        return cluster == null ? SitingScheduler.of(work, context.workers()) : cluster.scheduler(rasterNames());
    }

    /**
     * Writes a comparison's layers.
     *
     * @param sums gets those of each tile
     */
    List<LayerSummary> comparison(SitingWork work, Score score, LayerSet set, Consumer<double[]> sums) {
        try {
            LayerPreviews previews = new LayerPreviews(set, staging, kind);
            List<SitingResult.Picture> pictures = blocks == null
                    ? comparisonInTiles(work, score, set, sums)
                    : comparisonInBlocks(
                            work, score, new BlockStore(store().forComparison().folder(), set, blocks), sums);
            return previews.write(pictures, currency, context.workers(), context.notices());
        } catch (IOException | UncheckedIOException e) {
            throw staging.failure(e);
        }
    }

    @Override
    public void close() {
        if (cluster != null) {
            cluster.close();
        }
    }

    private List<SitingResult.Picture> mapInTiles(MapTiles map, LayerSet set) throws IOException {
        TileStore tiles = store();
        Notices notices = context.notices();
        List<Window> missing = missing(map.tiles(), tiles::holds, "tiles");
        if (cluster != null) {
            cluster.write(
                    new ClusterTask.WriteLayers(tiles.folder().toString(), 0, null),
                    missing,
                    context.progress(RunStage.CELLS),
                    none -> {});
            if (!missing.stream().allMatch(tiles::holds)) {
                throw notDelivered();
            }
        }
        Supplier<List<String>> newNotices = notices.fromNowOn();
        set.layers().forEach(layer -> rasters.put(layer, staging.file(LayerFiles.name(layer, kind))));
        try (LayerFiles files = new LayerFiles(set, staging, kind)) {
            Progress progress = context.progress(cluster == null ? RunStage.CELLS : RunStage.CELLS_JOINED);
            Function<Window, LayerFiles.Encoded> source = tile ->
                    files.encode(tiles.read(tile, notices).orElseGet(() -> tiles.compute(map, tile, newNotices)));
            map.runFrom(context.workers(), progress, notices, source, LayerFiles.Encoded::values, files::add);
            return files.finish(context.workers());
        }
    }

    private List<SitingResult.Picture> mapInBlocks(MapTiles map, BlockStore parts) throws IOException {
        missing(parts.blocks(), parts::holds, "blocks");
        // Finished blocks are passed on too, since they must be checked for damage.
        if (cluster != null) {
            cluster.write(writing(parts, null), parts.blocks(), context.progress(RunStage.CELLS), none -> {});
        } else {
            Consumer<Window> done = counter(RunStage.CELLS, parts.set());
            Supplier<List<String>> newNotices = context.notices().fromNowOn();
            for (Window block : parts.blocks()) {
                if (parts.isIntact(block)) {
                    done.accept(block);
                } else {
                    parts.write(
                            block,
                            context.workers(),
                            map::compute,
                            Function.identity(),
                            values -> done.accept(values.tile()),
                            newNotices);
                }
            }
        }
        BlockStore.Totals totals = parts.addTo(staging, kind, context.notices()).orElseThrow(LayerWriter::notDelivered);
        map.reportGaps(totals.landCells(), totals.cellsWithoutClimate(), context.notices());
        parts.set().layers().forEach(layer -> rasters.put(layer, parts.raster(layer)));
        return totals.pictures();
    }

    private List<SitingResult.Picture> comparisonInTiles(
            SitingWork work, Score score, LayerSet set, Consumer<double[]> sums) throws IOException {
        Window extent = set.grid().extent();
        List<Window> tiles = extent.squares(GeoTiffOutput.TILE).stream()
                .map(extent::intersection)
                .toList();
        try (LayerFiles files = new LayerFiles(set, staging, kind)) {
            if (cluster != null) {
                TileStore compared = store().forComparison();
                cluster.write(
                        new ClusterTask.WriteLayers(compared.folder().toString(), 0, comparing(score)),
                        tiles,
                        context.progress(RunStage.CELLS_COMPARED),
                        sums);
                Consumer<Window> done = counter(RunStage.CELLS_JOINED, set);
                context.workers()
                        .run(
                                tiles,
                                tile -> files.encode(
                                        compared.read(tile, context.notices()).orElseThrow(LayerWriter::notDelivered)),
                                encoded -> {
                                    files.add(encoded);
                                    done.accept(encoded.values().tile());
                                });
            } else {
                record Finished(LayerFiles.Encoded encoded, double[] sums) {}
                Consumer<Window> done = counter(RunStage.CELLS_COMPARED, set);
                context.workers()
                        .run(
                                tiles,
                                tile -> {
                                    SitingWork.ComparedTile compared = work.compare(tile, score);
                                    return new Finished(files.encode(compared.values()), compared.sums());
                                },
                                tile -> {
                                    sums.accept(tile.sums());
                                    files.add(tile.encoded());
                                    done.accept(tile.encoded().values().tile());
                                });
            }
            return files.finish(context.workers());
        }
    }

    private List<SitingResult.Picture> comparisonInBlocks(
            SitingWork work, Score score, BlockStore parts, Consumer<double[]> sums) throws IOException {
        if (cluster != null) {
            cluster.write(
                    writing(parts, comparing(score)), parts.blocks(), context.progress(RunStage.CELLS_COMPARED), sums);
        } else {
            Consumer<Window> done = counter(RunStage.CELLS_COMPARED, parts.set());
            for (Window block : parts.blocks()) {
                parts.write(
                        block,
                        context.workers(),
                        tile -> work.compare(tile, score),
                        SitingWork.ComparedTile::values,
                        tile -> {
                            sums.accept(tile.sums());
                            done.accept(tile.values().tile());
                        },
                        List::of);
            }
        }
        return parts.addTo(staging, kind, context.notices())
                .orElseThrow(LayerWriter::notDelivered)
                .pictures();
    }

    /** Reports how much an interrupted run had finished, and returns the rest. */
    private List<Window> missing(List<Window> parts, Predicate<Window> finished, String noun) {
        List<Window> missing = parts.stream().filter(finished.negate()).toList();
        if (missing.size() < parts.size()) {
            context.notices()
                    .add("An interrupted run had finished " + (parts.size() - missing.size()) + " of the "
                            + parts.size() + " " + noun + ". This run resumes from there.");
        }
        return missing;
    }

    /** Reports the progress of a stage, given each part that is done. */
    private Consumer<Window> counter(RunStage stage, LayerSet set) {
        Progress progress = context.progress(stage);
        AtomicLong done = new AtomicLong();
        long total = (long) set.grid().width() * set.grid().height();
        progress.update(0, total);
        return part -> progress.update(done.addAndGet(part.cells()), total);
    }

    private static ClusterTask.WriteLayers writing(BlockStore parts, ClusterTask.@Nullable Comparing comparing) {
        return new ClusterTask.WriteLayers(
                parts.folder().toString(), parts.size().cells(), comparing);
    }

    private ClusterTask.Comparing comparing(Score score) {
        return new ClusterTask.Comparing(rasterNames(), score.terms());
    }

    private List<String> rasterNames() {
        return rasters.values().stream().map(Path::toString).toList();
    }

    private TileStore store() {
        return Objects.requireNonNull(store);
    }

    private static BadInputException notDelivered() {
        return new BadInputException(Message.of("The cluster's results did not arrive in the output folder.")
                .remedy("Give an ", Setting.OUT, " that every machine sees under the same path."));
    }
}
