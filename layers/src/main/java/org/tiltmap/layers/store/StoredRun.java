package org.tiltmap.layers.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.plants.Plan;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.exclusion.MapTerrain;
import org.tiltmap.layers.input.model.SimulationModels;
import org.tiltmap.layers.input.online.DemExtent;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.support.JsonFields;
import org.tiltmap.layers.support.files.Manifest;
import org.tiltmap.layers.support.files.SameFile;
import org.tiltmap.layers.support.files.Staging;
import org.tiltmap.layers.support.web.Downloads;

/** A finished map, as its run.json describes it. */
public record StoredRun(
        Path folder,
        Scenario scenario,
        RunOrigin origin,
        List<InputFile> inputs,
        List<Layer> layers,
        List<String> notices,
        RunKind kind,
        List<Caveat> caveats,
        boolean inBlocks) {
    public static StoredRun read(Path folder) {
        Staging.restore(folder);
        Path file = folder.resolve(RunRecord.NAME);
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(folder + " holds no run.json. Name the folder of a finished map.");
        }
        try {
            String json = Files.readString(file);
            JsonNode run = new ObjectMapper().readTree(json);
            if (!run.path("program").asText().equals(Manifest.PROGRAM)
                    || run.path("format").asInt() != RunRecord.FORMAT
                    || !run.has("origin")) {
                throw new BadInputException(
                        file + " is not a run that this version of Tiltmap reads. Make the map again.");
            }
            return new StoredRun(
                    folder,
                    ScenarioJson.parse(file.toString(), json),
                    RunOrigin.read(run),
                    InputFile.read(run),
                    run.path("layers").findValuesAsText("name").stream()
                            .map(Catalogue::named)
                            .toList(),
                    JsonFields.readTexts(run, "notices"),
                    kind(JsonFields.readTexts(run, "files")),
                    Caveat.read(run),
                    JsonFields.readTexts(run, "files").stream().anyMatch(name -> name.endsWith(BlockStore.VRT)));
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(file + " is damaged. Make the map again.", e);
        }
    }

    /** A map or a plan. Roofs are refused, since they have no yields of land to price again. */
    public static StoredRun readLand(Path folder) {
        StoredRun run = read(folder);
        if (run.kind == RunKind.ROOFS) {
            throw new BadInputException(Message.of(folder + " holds roofs, and only maps and plans can be compared.")
                    .remedy(
                            "For other prices, run ",
                            Setting.ROOFS,
                            " again with " + folder.resolve(RunRecord.NAME) + " as its scenario."));
        }
        return run;
    }

    /** A layer's GeoTIFF, or its VRT if the run is in blocks. */
    public Path raster(Layer layer) {
        return folder.resolve(kind.layerFile(layer.name() + (inBlocks ? BlockStore.VRT : ".tif")));
    }

    /** The run that holds its yields: itself, or for a plan that was made on another run's, that run. */
    public StoredRun withYields() {
        Path compared = origin.compared();
        if (kind == RunKind.MAP || compared == null) {
            return this;
        }
        StoredRun source = read(compared);
        if (!source.asSource().inputs().equals(asSource().inputs())) {
            throw new BadInputException(compared + " no longer holds the yields from which " + folder
                    + " was planned. Make the plan again.");
        }
        return source;
    }

    /** Its plants; empty for a map. */
    public Optional<Plan> plan() {
        return kind == RunKind.PLAN
                ? Optional.of(PlanJson.read(folder.resolve(PlanJson.NAME), scenario))
                : Optional.empty();
    }

    /** Every file that the run wrote, including run.json. */
    public List<Path> files() {
        return new Manifest(folder, RunRecord.NAME)
                .names().stream().map(folder::resolve).toList();
    }

    /** Whether someone has changed one of its files. */
    public boolean isEdited() {
        return !new Manifest(folder, RunRecord.NAME).edited().isEmpty();
    }

    /** The part of this run's record that a comparison copies into its own. */
    public RunRecord asSource() {
        Set<InputFile.Role> ofYields = EnumSet.of(InputFile.Role.DEM, InputFile.Role.CLIMATE, InputFile.Role.MODEL);
        List<InputFile> kept =
                inputs.stream().filter(input -> ofYields.contains(input.role())).toList();
        return new RunRecord(scenario, origin.comparing(folder), kept, List.of(), notices);
    }

    /** The part of its DEM that lies under the layers; null without one. */
    public @Nullable MapTerrain terrain(@Nullable Dem dem) {
        return dem == null ? null : new MapTerrain(dem, scenario, origin.column(), origin.row());
    }

    /** Refuses a DEM whose files differ from those that the run read. An online one must be in the cache. */
    public Dem openDem(Path path, Notices notices) {
        return openDem(path, Downloads.cacheOnly(notices));
    }

    /** The same, for a DEM that the user has named again, and that may therefore be downloaded. */
    public Dem openDem(Path path, Downloads downloads) {
        DemExtent extent = origin.demExtent();
        Dem dem = extent == null
                ? Dem.open(path, scenario, downloads.notices())
                : Dem.open(path, extent, scenario, downloads);
        if (!demHashes(InputFile.hashed(InputFile.Role.DEM, dem.files())).equals(demHashes(inputs))) {
            dem.close();
            throw new BadInputException(Message.of(path + " is not the terrain from which " + folder + " was made.")
                    .remedy("Name that one with ", Setting.MOVED_DEM, ", or make the map again."));
        }
        return dem;
    }

    /** The run's models, for splitting its stored yields into months. The yields themselves need no model file. */
    public SimulationModel loadModel(Notices notices) {
        Scenario available = scenario.with(YieldKeys.REGRESSION.name(), Key.NONE);
        if (scenario.get(YieldKeys.MODULE_FILE).isPresent()) {
            Path module = Path.of(scenario.text(YieldKeys.MODULE_FILE));
            if (inputs.stream().noneMatch(input -> SameFile.test(input.path(), module) && input.isUnchanged())) {
                notices.add(
                        module
                                + " has moved or changed since the run. The yields are still that module's, but the monthly charts split them as for the default module.");
                available = available
                        .with(YieldKeys.MODULE_FILE.name(), Key.NONE)
                        .with(YieldKeys.MODULE_NAME.name(), Key.NONE);
            }
        }
        // The notices from loading the models are already among the run's.
        return SimulationModels.load(available, new Notices());
    }

    private static RunKind kind(List<String> files) {
        return files.contains(PlanJson.NAME)
                ? RunKind.PLAN
                : files.contains(RoofsJson.NAME) ? RunKind.ROOFS : RunKind.MAP;
    }

    private static List<String> demHashes(List<InputFile> files) {
        return files.stream()
                .filter(file -> file.role() == InputFile.Role.DEM)
                .map(InputFile::sha256)
                .sorted()
                .toList();
    }
}
