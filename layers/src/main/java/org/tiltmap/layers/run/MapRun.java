package org.tiltmap.layers.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.compute.map.MapTiles;
import org.tiltmap.layers.compute.map.MappedLand;
import org.tiltmap.layers.compute.map.TileValues;
import org.tiltmap.layers.format.raster.GeoKeys;
import org.tiltmap.layers.input.climate.ClimateSummary;
import org.tiltmap.layers.input.climate.OpenClimate;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.model.SimulationModels;
import org.tiltmap.layers.spi.Cluster;
import org.tiltmap.layers.spi.TileJobSpec;
import org.tiltmap.layers.store.Fingerprint;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.LayerFiles;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.PackedTile;
import org.tiltmap.layers.store.RunFolder;
import org.tiltmap.layers.store.RunOrigin;
import org.tiltmap.layers.store.RunRecord;
import org.tiltmap.layers.store.TileStore;
import org.tiltmap.layers.support.files.Staging;

/**
 * Writes a map's folder: its layers and run.json.
 *
 * @param order what the map was opened from
 * @param cluster null to compute on this machine's threads
 */
public record MapRun(
        MapTiles map,
        MapSpec order,
        Scenario scenario,
        @Nullable Cluster cluster,
        RunContext desk) {
    private static final int SOON_DONE_TILES = 256;

    public List<LayerSummary> write() {
        try (RunFolder run = new RunFolder(desk.folder())) {
            return run.write(LayerFiles.names(map.layers()), inputFiles(), desk.overwrite(), this::stage)
                    .layers();
        }
    }

    /** Writes the layers, for a caller that commits them with files of its own. */
    public RunRecord stage(Staging staging) throws IOException {
        List<InputFile> inputs = new ArrayList<>();
        inputs().forEach((role, files) -> inputs.addAll(InputFile.hashed(role, files)));
        List<InputFile> read = new ArrayList<>(inputs);
        read.addAll(InputFile.hashed(
                InputFile.Role.REGIONS,
                Stream.ofNullable(order.siting().regions()).toList()));
        TileStore store = TileStore.in(desk.folder(), Fingerprint.of(map, order, scenario, read), desk.notices());
        List<Window> tiles = map.tiles();
        List<Window> missing = tiles.stream().filter(tile -> !store.holds(tile)).toList();
        int all = tiles.size();
        if (missing.size() < all) {
            desk.notices()
                    .add("An interrupted run had finished " + (all - missing.size()) + " of the " + all
                            + " tiles. This one goes on from there.");
        }
        if (cluster != null && !missing.isEmpty()) {
            delegate(cluster, new TileJobSpec(order, scenario, read, store), missing);
        }
        List<LayerSummary> summaries = assemble(store, staging);
        MappedLand land = map.land();
        RunOrigin origin = new RunOrigin(
                map.climate()
                        .map(open -> ClimateSummary.of(open.source(), land.grid(), land.worked()))
                        .orElse(null),
                order.anchored().dem(),
                land.window().column(),
                land.window().row(),
                List.of(),
                order.anchored(),
                null);
        return new RunRecord(
                scenario,
                origin,
                inputs,
                summaries,
                LayerFiles.names(map.layers()),
                desk.notices().all());
    }

    public GeoKeys geoKeys() {
        Dem dem = map.land().dem();
        return dem == null ? GeoKeys.of(map.grid().crs()) : dem.geoKeys();
    }

    public List<Path> inputFiles() {
        return inputs().values().stream().flatMap(List::stream).toList();
    }

    private void delegate(Cluster others, TileJobSpec ticket, List<Window> tiles) {
        others.compute(ticket, tiles, desk.workers().threads(), desk.progress().apply("cells"), desk.notices());
        if (!tiles.stream().allMatch(ticket.store()::holds)) {
            throw new BadInputException(Message.of("The cluster's tiles did not arrive in " + desk.folder() + ".")
                    .remedy("Give an ", Setting.OUT, " that every machine sees under the same path."));
        }
    }

    /** Takes each tile from the store, or else computes it, and appends it to the layers. */
    private List<LayerSummary> assemble(TileStore store, Staging staging) throws IOException {
        record Ready(TileValues values, LayerFiles.Encoded encoded) {}
        MappedLand land = map.land();
        Notices notices = desk.notices();
        Supplier<List<String>> told = notices.fromNowOn();
        Window shown =
                land.worked().shifted(-land.window().column(), -land.window().row());
        try (LayerFiles files = new LayerFiles(map.layers(), map.grid(), shown, geoKeys(), map.directions(), staging)) {
            map.gather(
                    desk.workers(),
                    desk.progress().apply(cluster == null ? "cells" : "cells joined"),
                    notices,
                    tile -> {
                        PackedTile packed = store.read(tile, notices).orElseGet(() -> {
                            PackedTile computed = PackedTile.of(map.compute(tile));
                            store.write(computed, told.get());
                            return computed;
                        });
                        return new Ready(packed.values(), files.encode(packed));
                    },
                    Ready::values,
                    ready -> files.add(ready.encoded()));
            return files.finish(desk.workers(), notices);
        } catch (BadInputException e) {
            // The fault may pass, as on a network disk, so a large map's work is kept.
            if (map.tiles().size() <= SOON_DONE_TILES) {
                TileStore.clear(desk.folder());
            }
            throw e;
        }
    }

    private Map<InputFile.Role, List<Path>> inputs() {
        Dem dem = map.land().dem();
        Map<InputFile.Role, List<Path>> inputs = new EnumMap<>(InputFile.Role.class);
        inputs.put(InputFile.Role.DEM, dem == null ? List.of() : dem.files());
        inputs.put(InputFile.Role.MODEL, SimulationModels.files(scenario));
        inputs.put(InputFile.Role.CLIMATE, map.climate().map(OpenClimate::files).orElse(List.of()));
        return inputs;
    }
}
